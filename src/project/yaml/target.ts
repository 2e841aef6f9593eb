import { liquidText } from "../liquid/templates.ts";
import type { PerApp, Target } from "../model.ts";
import type { Field } from "./field.ts";
import type { TargetYaml } from "./target-schema.ts";

type Readers = { -readonly [Key in keyof Target]?: PerApp<Target[Key] | undefined> };

/** Holds only the keys that are written. One that is `null` gives `undefined`, which restores its default. */
export function readTarget(target: Field<TargetYaml> | undefined): PerApp<Partial<Target>> {
  if (!target) return () => ({});
  const readers: Readers = {};
  for (const key of ["repository", "base", "branch"] as const) {
    const field = target.get(key);
    if (key in target.value) readers[key] = field ? liquidText(field.value, field.location) : () => undefined;
  }
  for (const key of ["labels", "reviewers"] as const) {
    const items = target.items(key).map(({ value, location }) => liquidText(value, location));
    // An item that a condition leaves empty is no item.
    if (key in target.value) readers[key] = (app) => items.map((render) => render(app)).filter((item) => item !== "");
  }
  for (const key of ["draft", "changelog"] as const) {
    if (key in target.value) readers[key] = () => target.value[key] ?? undefined;
  }
  if ("auto_merge" in target.value) readers.autoMerge = () => target.value.auto_merge ?? undefined;
  return (app) => Object.fromEntries(Object.entries(readers).map(([key, read]) => [key, read(app)]));
}
