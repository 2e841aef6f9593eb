import type { Manifest } from "../../project/model.ts";
import { didYouMean } from "../../support/suggest.ts";
import { bounded, metered } from "../eval/budget.ts";
import { keywords, nameOf } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import { describe } from "../eval/inspect.ts";
import { access } from "../eval/protocols.ts";
import { Scope } from "../eval/scope.ts";
import { atom, isKeywordList, type Term } from "../eval/term.ts";
import { type Ast, descendants, keywordsOf, statementsOf } from "../syntax/ast.ts";
import { extraOf, placeOf, referencesTo } from "./app-term.ts";
import type { Runtime } from "./runtime.ts";

const KEYS = ["lib_deps", "mix_deps", "extra"];
const SMALL_BYTES = 4096;

export function readManifest(runtime: Runtime, path: string): Manifest {
  const read = (): Manifest => evaluateManifest(runtime, path, runtime.syntaxOf(path));
  return isPlainData(runtime, path) ? metered({ path }, read) : bounded(path, { path }, read);
}

/** Nearly every manifest is, and a project has hundreds. */
function isPlainData(runtime: Runtime, path: string): boolean {
  if ((runtime.snapshot.resolve(path)?.blob.size ?? 0) > SMALL_BYTES) return false;
  return descendants(runtime.syntaxOf(path)).every(({ kind }) => ["literal", "list", "tuple", "block"].includes(kind));
}

function evaluateManifest(runtime: Runtime, path: string, code: Ast): Manifest {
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
    packageDeps: read("mix_deps", referencesTo),
    extra: read("extra", extraOf),
  };
}
