import type { Edit } from "../../support/edits.ts";
import { LIMITS, withinTimeLimit } from "../../support/limits.ts";
import { configError, type Location } from "../../support/problem.ts";
import { escapeRegExp } from "../../support/text.ts";
import { ANCHORED_EDITS, editAtAnchor, editAtEnd } from "../edits.ts";
import { liquidText } from "../liquid/templates.ts";
import type { Modifier, PerApp } from "../model.ts";
import type { Field } from "./field.ts";
import { readRuleFiles } from "./paths.ts";
import { kindOf, readRuleList } from "./rule-list.ts";
import type { AnchorYaml, ModifyRuleYaml } from "./schema.ts";

export function readModifyRules(fields: readonly Field<ModifyRuleYaml>[]): PerApp<Modifier[]> {
  return readRuleList(fields, readModifyRule);
}

function readModifyRule(rule: Field<ModifyRuleYaml>): PerApp<Modifier> {
  const kind = kindOf(rule, [...ANCHORED_EDITS, "prepend", "append"]);
  const files = readRuleFiles(rule);
  const { location } = rule.required(kind);
  const renderWith = readWith(rule, kind);
  if (kind === "prepend" || kind === "append") {
    const renderText = liquidText(rule.value[kind] ?? "", location);
    return (app) => {
      const addition = renderText(app);
      return { files: files(app), location, apply: (text) => editAtEnd(text, kind, addition) };
    };
  }
  const written = rule.value[kind] as AnchorYaml;
  const isRegex = typeof written !== "string";
  const renderAnchor = liquidText(isRegex ? written.regex : written, location);
  return (app) => {
    const [source, addition] = [renderAnchor(app), renderWith(app)];
    const anchor = compileAnchor(source, isRegex, location);
    const edit = (text: string): Edit[] | undefined =>
      withinEngineLimits(location, () => editAtAnchor(text, { kind, anchor, addition, expandsGroups: isRegex }));
    return {
      files: files(app),
      location,
      requires: rule.value.optional ? undefined : isRegex ? `/${source}/` : JSON.stringify(source),
      apply: isRegex ? (text) => withinTimeLimit("this regex", location, () => edit(text)) : edit,
    };
  };
}

/** V8 compiles a regex when it first runs, and has limits on its size and on backtracking. */
function withinEngineLimits<T>(location: Location, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    throw configError(`this rule is too large to apply: ${error.message.split(": ").at(-1)?.toLowerCase()}`, {
      location,
      hint: "look for a shorter text, or for one that stands in fewer places.",
    });
  }
}

function readWith(rule: Field<ModifyRuleYaml>, kind: keyof ModifyRuleYaml): PerApp<string> {
  const field = rule.get("with");
  const needsWith = kind === "replace" || kind === "insert_before" || kind === "insert_after";
  if (needsWith && !field) {
    throw configError(`"${kind}" needs "with"`, {
      location: rule.required(kind).keyLocation,
      hint: 'give the new text as "with", in quotes if it starts with #. To take text out, use "remove".',
    });
  }
  if (field && !needsWith)
    throw configError(`"${kind}" takes no "with"`, { location: field.keyLocation, hint: "remove this key." });
  return field ? liquidText(field.value, field.location) : () => "";
}

function compileAnchor(source: string, isRegex: boolean, location: Location): RegExp {
  if (source === "") throw configError("the text to look for comes out empty", { location });
  if (isRegex && source.length > LIMITS.patternLength) {
    const limit = LIMITS.patternLength.toLocaleString("en");
    throw configError(`this regex is longer than the limit of ${limit} characters`, {
      location,
      hint: "write it as several rules.",
    });
  }
  try {
    // A line break in the configuration stands for the file's own.
    return new RegExp(isRegex ? source : escapeRegExp(source).replace(/\r?\n/g, "\\r?\\n"), "gm");
  } catch (error) {
    throw configError((error as Error).message, {
      location,
      hint: "regexes are JavaScript's. Single quotes keep backslashes as they are.",
    });
  }
}
