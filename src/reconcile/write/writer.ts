import type { GitData } from "../../github/git-data.ts";
import type { Delivery } from "../delivery.ts";
import type { LastSync } from "../observe/last-sync.ts";
import type { Workbench } from "../workbench.ts";

/** What it takes to make commits and push them. */
export interface Writer {
  readonly delivery: Delivery;
  readonly bench: Workbench;
  /** Absent outside GitHub. */
  readonly gitData?: GitData | undefined;
  readonly lastSync?: LastSync | undefined;
}
