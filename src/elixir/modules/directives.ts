/** Reads `alias`, `import`, `require` and `use`. */
import type { Node } from "web-tree-sitter";
import { atomOf, codeIn, keyOf, keywordValue, partsOf, quotedText } from "../mix/nodes.ts";
import { type Directive, lastOf, type Reference, resolve } from "./names.ts";
import type { Place } from "./place.ts";
import { nameOf } from "./scope.ts";

/** What the line means for the code after it. `written` names `target`. */
export function directiveOf(
  keyword: string,
  [written, target]: [Node, Reference | undefined],
  options: Node | undefined,
  { quote }: Place,
): Directive | undefined {
  if (keyword === "use")
    return (
      target && { kind: "use", target, option: optionOf(options), settings: settingsOf(options), isQuoted: !!quote }
    );
  if (keyword === "import")
    return target && { kind: "import", target, only: listed(options, "only"), except: listed(options, "except") };
  const usual = keyword === "alias" ? lastOf(resolve(target)?.module ?? nameOf(written)) : undefined;
  const as = keywordValue(options, "as")?.text ?? usual;
  return as === undefined ? undefined : { kind: "alias", as, target };
}

export function enact(directive: Directive, { scope, within, isReached }: Place): void {
  const added = scope.add(directive);
  if (within === "body" && isReached) scope.module.directives.push(added);
}

function optionOf(options: Node | undefined): string | undefined {
  return atomOf(options?.type === "tuple" ? codeIn(options)[0] : options);
}

function settingsOf(options: Node | undefined): Map<string, string> {
  const settings = new Map<string, string>();
  for (const pair of partsOf(options)) {
    const [key, value] = [keyOf(pair), pair.childForFieldName("value")];
    const text = value?.type === "string" ? (quotedText(value) ?? value.text.slice(1, -1)) : value?.text;
    if (key && text !== undefined && /^(?:string|alias)$/.test(value?.type ?? "")) settings.set(key, text);
  }
  return settings;
}

function listed(options: Node | undefined, key: string): string[] | undefined {
  const list = keywordValue(options, key);
  if (list?.type !== "list") return undefined;
  return partsOf(list).map((item) => `${atomOf(codeIn(item)[0])}/${codeIn(item)[1]?.text}`);
}
