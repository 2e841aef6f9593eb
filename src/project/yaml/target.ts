import { isSafePath } from "../../support/paths.ts";
import { configError } from "../../support/problem.ts";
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
  ["verified", "verified"],
] as const;

/** Windows cannot check out a folder with one of these in its name, or with a dot or a space at the end. */
const UNPORTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\\:*?"<>|]|[. ](\/|$)|(^|\/) /u;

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
  if ("commits" in target.value) readers.commits = () => target.value.commits ?? undefined;
  const path = target.get("path");
  if ("path" in target.value) readers.path = path ? readFolder(path) : () => undefined;
  return (app) => Object.fromEntries(Object.entries(readers).map(([key, read]) => [key, read(app)]));
}

/** An app that landed higher up than was meant would remove what is there, so nothing is guessed. */
function readFolder({ value, location }: Field<string>): PerApp<string> {
  const render = liquidText(value, location);
  return (app) => {
    const written = render(app).trim();
    const refuse = (cause: string, hint: string): never => {
      throw configError(`the target path ${JSON.stringify(written)} ${cause}`, { location, hint });
    };
    const example = "Write a folder from the target's root, as in apps/{{ app.name.hyphen }}.";
    if (/^\.\/?$/.test(written)) return "";
    // A slash at the end may stand before a value that came out empty.
    const folder = written.replace(/^\.\//, "").replace(value.trim().endsWith("/") ? /\/$/ : /^$/, "");
    if (folder === "") refuse(`comes out empty for ${app.id}`, 'give it a value, or "." for the root.');
    if (!isSafePath(folder)) {
      refuse(
        "is not a folder inside the target",
        `it may not have a / in front, an empty name, .. or .git. ${example}`,
      );
    }
    if (UNPORTABLE.test(folder)) {
      refuse(
        "cannot be checked out on Windows",
        `leave out \\ : * ? " < > | and a dot or space at the end of a name. ${example}`,
      );
    }
    return folder;
  };
}
