import type { Manifest } from "../../project/model.ts";
import { didYouMean } from "../../support/suggest.ts";
import { bounded } from "../eval/budget.ts";
import { keywords, nameOf } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import { describe } from "../eval/inspect.ts";
import { access } from "../eval/protocols.ts";
import { Scope } from "../eval/scope.ts";
import { atom, isKeywordList, type Term } from "../eval/term.ts";
import { type Ast, keywordsOf, statementsOf } from "../syntax/ast.ts";
import { extraOf, placeOf, referencesTo } from "./app-term.ts";
import type { Runtime } from "./runtime.ts";

const KEYS = ["lib_deps", "mix_deps", "extra"];

export function readManifest(runtime: Runtime, path: string): Manifest {
  const code = runtime.syntaxOf(path);
  return bounded(path, { path }, () => {
    const last = statementsOf(code).at(-1);
    const values = last ? new Scope(runtime).evaluate(code) : [];
    if (!isKeywordList(values)) {
      const hint = "write one such as [lib_deps: [:money], mix_deps: [:jason]], or [].";
      throw raised(`a manifest must give a keyword list, not ${describe(values)}`, hint).at(last ?? code);
    }
    for (const [key] of keywords(values)) {
      if (KEYS.includes(nameOf(key))) continue;
      const hint = didYouMean(nameOf(key), KEYS, "the keys are lib_deps, mix_deps and extra.");
      throw raised(`unknown key "${nameOf(key)}"`, hint).at(placeOf(key, code));
    }
    const read = <T>(key: string, convert: (value: Term, source: Ast) => T): T =>
      convert(access(values, atom(key)) ?? [], keywordsOf(last)?.get(key) ?? code);
    return {
      path,
      libDeps: read("lib_deps", referencesTo),
      mixDeps: read("mix_deps", referencesTo),
      extra: read("extra", extraOf),
    };
  });
}
