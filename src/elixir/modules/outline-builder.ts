import type { Node } from "web-tree-sitter";
import { type Excuse, type FunctionName, isExcused } from "./excuses.ts";
import type { ModuleUse, Outline } from "./outline.ts";
import type { Place } from "./place.ts";

type Spot = Pick<ModuleUse, "written" | "line">;

/** Notes each way of using a module, with what the compiler makes of it at that place. */
export class OutlineBuilder {
  readonly outline: Outline = { definitions: [], uses: [], usings: [], lent: { aliases: new Set(), excuses: [] } };
  /** The modules that the file tests for. */
  readonly probed = new Set<string | undefined>();
  /** With the excuses of the module around each, which may yet grow. */
  private readonly found: [ModuleUse, readonly Excuse[]][] = [];

  /** The compiler loads the module when it expands the code. */
  loads(node: Node, place: Place, module = place.scope.resolve(node)): void {
    this.add(module, spotOf(node), place, place.isExpanded ? "fails" : "may-fail");
  }

  calls(node: Node, place: Place, call: FunctionName): void {
    if (place.within === "type") return;
    const outcome = place.isReached ? "fails" : "may-fail";
    this.add(place.scope.resolve(node), spotOf(node), place, outcome, place.within === "function" ? call : undefined);
  }

  names(node: Node, place: Place, module = place.scope.resolve(node)): void {
    if (place.within !== "type" && !place.isLabel) this.add(module, spotOf(node), place, "named");
  }

  renders(component: Spot, place: Place): void {
    this.add(place.scope.expand(component.written), component, place, "may-fail", {});
  }

  finish(): Outline {
    const uses = this.found
      .filter(([{ module, call }, excuses]) => !(call && isExcused(excuses, module, call)))
      .map(([use]) => use)
      .filter(({ module, outcome }) => outcome === "fails" || !this.probed.has(module));
    return { ...this.outline, uses };
  }

  private add(
    module: string | undefined,
    spot: Spot,
    { scope, quote }: Place,
    outcome: ModuleUse["outcome"],
    call?: FunctionName,
  ): void {
    if (module === undefined) return;
    this.found.push([{ module, ...spot, outcome, call, quote, followsUse: scope.followsUse }, scope.module.excuses]);
  }
}

function spotOf({ text, startPosition }: Node): Spot {
  return { written: text, line: startPosition.row + 1 };
}
