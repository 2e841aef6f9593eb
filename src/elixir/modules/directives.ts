/** Reads `alias`, `import`, `require` and `use`. */
import type { Node } from "web-tree-sitter";
import { atomOf, codeIn, keyOf, keywordValue, partsOf, quotedText } from "../mix/nodes.ts";
import { type Directive, lastOf, type Reference, resolve } from "./names.ts";
import type { OutlineBuilder } from "./outline-builder.ts";
import type { Place } from "./place.ts";
import { nameOf } from "./scope.ts";

export function noteDirective(
  keyword: string,
  subject: Node,
  options: Node | undefined,
  place: Place,
  notes: OutlineBuilder,
): void {
  const { scope, quote } = place;
  for (const [node, target] of scope.referToEach(subject)) {
    if (keyword !== "alias") notes.loads(node, place, target);
    const directive = directiveOf(keyword, [node, target], options, place);
    if (directive) enact(directive, place);
    const module = resolve(target)?.module;
    if (directive?.kind === "use" && module && place.isExpanded)
      notes.outline.usings.push({ module, option: directive.option, excuses: scope.module.excuses, quote });
  }
}

/** `unquote(Web.helpers())` takes in the same code as `use Web, :helpers`. */
export function noteSplice(unquoted: Node | undefined, place: Place): void {
  const [receiver, member] = codeIn(unquoted?.childForFieldName("target"));
  const target = place.unquoted?.scope.refer(receiver);
  if (target) enact({ kind: "use", target, option: member?.text, isQuoted: true }, place);
}

/** What the line means for the code after it. `written` names `target`. */
function directiveOf(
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
