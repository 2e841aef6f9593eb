import type { Snapshot } from "../../git/snapshot.ts";
import { configError } from "../../support/problem.ts";
import { expandGlob } from "../globs.ts";
import type { FileRule, PerApp } from "../model.ts";
import type { Field } from "./field.ts";
import { isNegated, readFilledPath, readPath } from "./paths.ts";
import { kindOf, readRuleList } from "./rule-list.ts";
import type { FileRuleYaml } from "./schema.ts";

export function readFileRules(fields: readonly Field<FileRuleYaml>[], snapshot: Snapshot): PerApp<FileRule[]> {
  return readRuleList(fields, (field) => readFileRule(field, snapshot));
}

function readFileRule(rule: Field<FileRuleYaml>, snapshot: Snapshot): PerApp<FileRule> {
  const kind = kindOf(rule, ["file", "cp", "cp_r", "template"]);
  const sourceField = rule.required(kind) as Field<string>;
  const toField = rule.get("to");
  const { chmod, original, match_dot: matchDot = false } = rule.value;
  if (original !== undefined && !toField) {
    throw configError('"original" needs "to"', {
      location: rule.required("original").keyLocation,
      hint: 'give the path of the shared file that this one replaces as "to".',
    });
  }
  const renderSource = kind === "file" ? readPath(sourceField) : readFilledPath(sourceField);
  const renderTo = toField && readFilledPath(toField);
  // The slash tells a folder from a file's new name.
  const slash = toField?.value.endsWith("/") ? "/" : "";
  const { location } = sourceField;
  return (app) => {
    const source = renderSource(app);
    if (isNegated(source) && !snapshot.has(source)) {
      throw configError("a rule that starts with ! would eject all other files of the Base Project", {
        location,
        hint: "leave files out inside the pattern, as in config/!(prod).exs.",
      });
    }
    const options = { source, to: renderTo && renderTo(app) + slash, chmod, original, location };
    if (kind === "cp_r" || kind === "template") return { kind, ...options };
    return { kind, paths: source === "" ? [] : expandGlob(snapshot, source, matchDot), ...options };
  };
}
