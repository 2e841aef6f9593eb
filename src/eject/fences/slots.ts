import type { ResolvedApp } from "../../project/base-project.ts";
import type { Reference } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";

export interface Fill {
  /** The place in the configuration that gives it. */
  readonly slot: Reference;
  /** With no line end after the last line. */
  readonly text: string;
}

/** What an app's libs, and then the app, give for each slot. */
export function slotsOf(app: ResolvedApp): Map<string, Fill[]> {
  // Profiles and the manifest speak for the app together, so there the last word for a slot wins.
  const own = new Map(app.layers.flatMap((layer) => layer.slots?.(app) ?? []).map((fill) => [fill.slot.name, fill]));
  const slots = new Map<string, Fill[]>();
  for (const { slot, text = "" } of [...app.libRules.flatMap((rules) => rules.slots?.(app) ?? []), ...own.values()])
    remember(slots, slot.name, () => []).push({ slot, text: text.trim() === "" ? "" : text.replace(/\r?\n$/, "") });
  return slots;
}
