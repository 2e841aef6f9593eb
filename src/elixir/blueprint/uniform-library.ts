/** The functions that Uniform gives to Blueprints. */
import type { ModifierTools } from "../../project/model.ts";
import { expected, list, map, nameOf, text } from "../eval/expect.ts";
import { unsupported } from "../eval/fault.ts";
import { asStruct, type Term, type TermMap } from "../eval/term.ts";
import { toJavaScriptSource } from "../regex/regex.ts";
import { translating } from "../stdlib/regex.ts";
import type { Table } from "../stdlib/table.ts";

let tools: ModifierTools | undefined;

/** Lends a modifier's tools to `eject_fences`, however deep in helpers it is called. */
export function withTools<T>(lent: ModifierTools, work: () => T): T {
  tools = lent;
  try {
    return work();
  } finally {
    tools = undefined;
  }
}

function appOf(term: Term): TermMap {
  const app = asStruct(term, "Uniform.App");
  if (!app) throw expected("the app", term);
  return app;
}

function ejectFences(file: Term, app: Term, prefix: Term, suffix: Term = null): string {
  if (!tools) throw unsupported("eject_fences outside modify");
  appOf(app);
  const source = (pattern: Term): string => translating(() => toJavaScriptSource(text(pattern)));
  return tools.applyFences(text(file), {
    prefix: source(prefix),
    suffix: suffix === null ? undefined : source(suffix),
  });
}

export const UNIFORM_LIBRARY: Readonly<Record<string, Table>> = {
  "Uniform.App": {
    "depends_on?/3": (app, category, name) => {
      if (!["lib", "mix"].includes(nameOf(category))) throw expected(":lib or :mix", category);
      return list(map(appOf(app).field("internal")).field(nameOf(category))).includes(name);
    },
  },
  "Uniform.Modifiers": { "code_fences/3,4": ejectFences, "eject_fences/3,4": ejectFences },
};
