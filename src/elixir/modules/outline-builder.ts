import type { Node } from "web-tree-sitter";
import { atomOf, quotedText } from "../mix/nodes.ts";
import { type FunctionName, isExcused } from "./excuses.ts";
import { mentionIn } from "./forms.ts";
import { type Reference, resolve } from "./names.ts";
import type { BareCall, ModuleUse, Need, Outline } from "./outline.ts";
import { lineOf, type Place } from "./place.ts";
import type { ModuleState } from "./scope.ts";

/** Notes each way of using a module, with what the compiler makes of it at that place. */
export class OutlineBuilder {
  readonly outline: Outline = { definitions: [], uses: [], bareCalls: [], mentions: [], usings: [], quotes: [] };
  /** The modules that the file tests for. */
  readonly probed = new Set<string | undefined>();
  /** With the module around each, whose excuses and functions may yet grow. */
  private readonly uses: [ModuleUse, ModuleState][] = [];
  private readonly bareCalls: [BareCall, ModuleState][] = [];

  /** The compiler loads the module when it expands the code. */
  loads(node: Node, place: Place, reference = place.scope.refer(node)): void {
    this.add(reference, node, place, place.isExpanded ? "fails" : "may-fail");
  }

  calls(node: Node, place: Place, call: FunctionName): void {
    if (place.within === "type") return;
    const effect = place.isReached ? "fails" : "may-fail";
    this.add(place.scope.refer(node), node, place, effect, place.within === "function" ? call : undefined);
  }

  callsBare(name: Node, arity: number, place: Place): void {
    if (place.within === "type") return;
    const need = needAt(name, place, place.isExpanded ? "fails" : "may-fail");
    const { last, module } = place.scope;
    this.bareCalls.push([{ ...need, function: `${need.written}/${arity}`, after: last }, module]);
  }

  names(node: Node, place: Place, reference = place.scope.refer(node)): void {
    if (place.within !== "type" && !place.isLabel) this.add(reference, node, place, "named");
  }

  mentions(callee: string, args: readonly Node[], place: Place): void {
    const { kind, node } = mentionIn(callee, args) ?? {};
    const name = kind === "task" && node?.type === "string" ? quotedText(node) : atomOf(node);
    if (kind && node && name) this.outline.mentions.push({ kind, name, line: lineOf(node, place) });
  }

  finish(): Outline {
    const isWanted = ([{ reference, call, effect }, { excuses }]: [ModuleUse, ModuleState]): boolean => {
      const module = resolve(reference)?.module ?? reference.name;
      return !(call && isExcused(excuses, module, call)) && (effect === "fails" || !this.probed.has(module));
    };
    return {
      ...this.outline,
      uses: this.uses.filter(isWanted).map(([use]) => use),
      bareCalls: this.bareCalls.flatMap(([call, { functions }]) => (functions.has(call.function) ? [] : [call])),
    };
  }

  private add(
    reference: Reference | undefined,
    node: Node,
    place: Place,
    effect: Need["effect"],
    call?: FunctionName,
  ): void {
    if (reference) this.uses.push([{ ...needAt(node, place, effect), reference, call }, place.scope.module]);
  }
}

function needAt(node: Node, place: Place, effect: Need["effect"]): Need {
  return { written: node.text, line: lineOf(node, place), effect, quote: place.quote };
}
