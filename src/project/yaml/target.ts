import { liquidText } from "../liquid/templates.ts";
import type { PerApp, Target } from "../model.ts";
import type { Field } from "./field.ts";
import type { TargetYaml } from "./target-schema.ts";

type Readers = { -readonly [Key in keyof Target]?: PerApp<Target[Key] | undefined> };

/** Each key as it is written, and as the model has it. */
const TEXTS = [
  ["repository", "repository"],
  ["base", "base"],
  ["branch", "branch"],
  ["title", "title"],
  ["commit_message", "commitMessage"],
] as const;
const FLAGS = [
  ["draft", "draft"],
  ["changelog", "changelog"],
  ["sign_off", "signOff"],
] as const;

/** Holds only the keys that are written. One that is `null` gives `undefined`, which restores its default. */
export function readTarget(target: Field<TargetYaml> | undefined): PerApp<Partial<Target>> {
  if (!target) return () => ({});
  const readers: Readers = {};
  for (const [key, name] of TEXTS) {
    const field = target.get(key);
    if (key in target.value) readers[name] = field ? liquidText(field.value, field.location) : () => undefined;
  }
  for (const key of ["labels", "reviewers"] as const) {
    const items = target.items(key).map(({ value, location }) => liquidText(value, location));
    // An item that a condition leaves empty is no item.
    if (key in target.value) readers[key] = (app) => items.map((render) => render(app)).filter((item) => item !== "");
  }
  for (const [key, name] of FLAGS) {
    if (key in target.value) readers[name] = () => target.value[key] ?? undefined;
  }
  if ("auto_merge" in target.value) readers.autoMerge = () => target.value.auto_merge ?? undefined;
  return (app) => Object.fromEntries(Object.entries(readers).map(([key, read]) => [key, read(app)]));
}
