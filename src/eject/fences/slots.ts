import type { ResolvedApp } from "../../project/base-project.ts";
import type { Reference } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";

export interface Slot {
  /** Each place in the configuration that fills it. */
  readonly fills: Reference[];
  /** With no line end after the last line. */
  readonly lines: string[];
}

/** What an app's libs, and then the app, give for each slot. */
export function slotsOf(app: ResolvedApp): Map<string, Slot> {
  // Profiles and the manifest speak for the app together, so there the last word for a slot wins.
  const own = new Map(app.layers.flatMap((layer) => layer.slots?.(app) ?? []).map((fill) => [fill.slot.name, fill]));
  const slots = new Map<string, Slot>();
  for (const { slot, text = "" } of [...app.libRules.flatMap((rules) => rules.slots?.(app) ?? []), ...own.values()]) {
    const { fills, lines } = remember(slots, slot.name, () => ({ fills: [], lines: [] }));
    fills.push(slot);
    if (text.trim() !== "") lines.push(text.replace(/\r?\n$/, ""));
  }
  return slots;
}
