import type { Delivery } from "../delivery.ts";
import type { Workbench } from "../workbench.ts";

/** What it takes to make commits and push them. */
export interface Writer {
  readonly delivery: Delivery;
  readonly bench: Workbench;
}
