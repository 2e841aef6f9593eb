/** Values that are written out: strings, sigils, lists and maps. */
import { makeRegex } from "../stdlib/regex.ts";
import { type Ast, type AstOf, operation } from "../syntax/ast.ts";
import { measured } from "./budget.ts";
import { requireRemote } from "./calls.ts";
import { found, map } from "./expect.ts";
import { unsupported } from "./fault.ts";
import { joinTexts, toCharlist, toText } from "./protocols.ts";
import type { Scope } from "./scope.ts";
import { atom, type Entry, Fun, isList, type Term, TermMap } from "./term.ts";

const CONVERSIONS = { string: (text: string): Term => text, charlist: toCharlist, atom };
const WORD_TYPES = new Map(Object.entries({ "": CONVERSIONS.string, s: CONVERSIONS.string, a: atom, c: toCharlist }));

function interpolate(parts: readonly Ast[], scope: Scope): string {
  return measured(joinTexts(scope.evaluateAll(parts).map(toText)));
}

export function buildText({ parts, into }: AstOf<"interpolation">, scope: Scope): Term {
  return CONVERSIONS[into](interpolate(parts, scope));
}

export function buildSigil({ name, parts, modifiers }: AstOf<"sigil">, scope: Scope): Term {
  const [kind, text] = [name.toLowerCase(), interpolate(parts, scope)];
  if (kind === "r") return makeRegex(text, modifiers);
  if (kind === "s" && modifiers === "") return text;
  if (kind === "c" && modifiers === "") return toCharlist(text);
  const convert = kind === "w" ? WORD_TYPES.get(modifiers) : undefined;
  if (!convert) throw unsupported(`the sigil ~${name}${modifiers && ` with the modifier ${modifiers}`}`);
  return (text.match(/\S+/g) ?? []).map((word) => convert(word));
}

export function buildList(items: readonly Ast[], scope: Scope): Term {
  const cons = operation(items.at(-1), "|");
  if (!cons) return scope.evaluateAll(items);
  const heads = scope.evaluateAll([...items.with(-1, cons.left), cons.right]);
  const tail = heads.pop();
  if (!isList(tail)) throw unsupported("an improper list").at(cons);
  return measured(heads.concat(tail));
}

export function buildMap({ struct, base, pairs }: AstOf<"map">, scope: Scope): Term {
  const flat = scope.evaluateAll(pairs.flat());
  const entries = pairs.map((_, at): Entry => [flat[2 * at] as Term, flat[2 * at + 1] as Term]);
  let start: Term;
  if (base) start = scope.evaluate(base);
  else if (struct) start = new Fun(0, requireRemote(scope.machine, scope.evaluate(struct), "__struct__/0")).call();
  else return TermMap.of(entries);
  for (const [key] of entries) found(map(start).get(key), key, start);
  return map(start).with(entries);
}
