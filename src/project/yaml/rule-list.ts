import { configError } from "../../support/problem.ts";
import { liquidCondition } from "../liquid/templates.ts";
import type { PerApp } from "../model.ts";
import type { Field } from "./field.ts";

/** Reads rules that may carry `when`. An app gets those whose condition it meets. */
export function readRuleList<Yaml extends { when?: string }, Rule>(
  fields: readonly Field<Yaml>[],
  read: (field: Field<Yaml>) => PerApp<Rule>,
): PerApp<Rule[]> {
  const rules = fields.map((field) => {
    const when = field.get("when");
    return { applies: when && liquidCondition(when.value, when.location), rule: read(field) };
  });
  return (app) => rules.filter(({ applies }) => applies?.(app) ?? true).map(({ rule }) => rule(app));
}

/** The one key of `kinds` that a rule gives. */
export function kindOf<Yaml, Kind extends keyof Yaml & string>(rule: Field<Yaml>, kinds: readonly Kind[]): Kind {
  const [kind, second] = kinds.filter((candidate) => rule.get(candidate));
  if (kind === undefined) {
    throw configError("this rule does not say what to do", {
      location: rule.location,
      hint: `give it one of ${kinds.join(", ")}.`,
    });
  }
  if (second !== undefined) {
    throw configError(`one rule cannot have both "${kind}" and "${second}"`, {
      location: rule.required(second).keyLocation,
      hint: 'start each rule with its own "-".',
    });
  }
  return kind;
}
