/** Walks a file as the compiler would expand it, without running anything. */
import type { Node } from "web-tree-sitter";
import {
  atomOf,
  attributeOf,
  callOf,
  childOfType,
  codeIn,
  keyOf,
  keywordValue,
  operatorOf,
  partsOf,
  sectionOf,
} from "../mix/nodes.ts";
import { excusesInOptions } from "./excuses.ts";
import * as forms from "./forms.ts";
import type { Outline, Using } from "./outline.ts";
import { OutlineBuilder } from "./outline-builder.ts";
import { inBlock, inBranch, inDefinition, inUnknownMacro, type Place } from "./place.ts";
import { fileScope, join, nameOf, newModule } from "./scope.ts";

/** Nothing for generated code that nests deeper than the stack allows. */
export function readOutline(root: Node): Outline | undefined {
  const walker = new Walker();
  try {
    walker.visit(root, { scope: fileScope(), within: "body", isExpanded: true, isReached: true });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return walker.notes.finish();
}

class Walker {
  readonly notes = new OutlineBuilder();
  private readonly quotesForUse = new Map<number, Using[]>();

  visit(node: Node | undefined, place: Place): void {
    switch (node?.type) {
      case undefined:
        break;
      case "alias":
      case "quoted_atom":
      case "dot":
        if (place.scope.resolve(node)) this.notes.names(node, place);
        else this.visitAll(codeIn(node), place);
        break;
      case "struct":
        for (const name of codeIn(node)) this.notes.loads(name, place);
        break;
      case "call":
        this.visitCall(node, place);
        break;
      case "unary_operator":
      case "binary_operator":
        this.visitOperator(node, place);
        break;
      case "pair":
        this.visitPair(node, place);
        break;
      case "do_block":
        this.visitSections(node, () => place);
        break;
      case "stab_clause":
        this.visitAll(codeIn(node), inBlock(inBranch(place)));
        break;
      case "sigil":
        for (const component of forms.componentsIn(node)) this.notes.renders(component, place);
        this.visitAll(codeIn(node), place);
        break;
      default:
        this.visitAll(codeIn(node), place);
    }
  }

  private visitAll(nodes: readonly (Node | undefined)[], place: Place): void {
    for (const node of nodes) this.visit(node, place);
  }

  /** `do`, `else`, `rescue` and the like each have aliases of their own. */
  private visitSections(block: Node | undefined, placeOf: (section: string) => Place): void {
    const first = inBlock(placeOf("do"));
    for (const child of codeIn(block)) {
      const section = /^(else|rescue|catch|after)_block$/.exec(child.type)?.[1];
      this.visit(child, section ? inBlock(placeOf(section)) : first);
    }
  }

  private visitPair(pair: Node, place: Place): void {
    const [key, value] = codeIn(pair);
    this.visit(value, { ...inBlock(place), isLabel: place.isLabel || forms.LABEL_KEYS.has(atomOf(key) ?? "") });
  }

  private visitOperator(node: Node, place: Place): void {
    const attribute = attributeOf(node);
    const operator = operatorOf(node) ?? "";
    const [first, second] = codeIn(node);
    if (attribute) this.visitAttribute(attribute, place);
    else {
      this.visit(first, operator === "&" ? inBranch(place) : place);
      this.visit(second, forms.SHORT_CIRCUITS.has(operator) ? inBranch(place) : place);
    }
  }

  private visitAttribute(attribute: Node, outer: Place): void {
    const { name = "", args: [value] = [] } = callOf(attribute) ?? {};
    if (!value || name === "impl" || name === "dialyzer") return;
    const { scope } = outer;
    const place = inDefinition(outer, forms.TYPE_ATTRIBUTES.has(name) ? "type" : outer.within);
    if (name === "compile") {
      const excuses = excusesInOptions(value, (node) => scope.resolve(node));
      scope.module.excuses.push(...excuses);
      if (place.quote) this.notes.outline.lent.excuses.push(...excuses);
    } else if (forms.LOADING_ATTRIBUTES.has(name)) {
      for (const item of value.type === "list" ? partsOf(value) : [value]) {
        const [module = item, ...options] = item.type === "tuple" ? codeIn(item) : [];
        this.notes.loads(module, place);
        this.visitAll(options, place);
      }
    } else {
      this.visit(value, place);
      scope.module.attributes.set(name, place.isReached ? scope.resolve(value) : undefined);
    }
  }

  private visitCall(node: Node, place: Place): void {
    const target = node.childForFieldName("target") ?? undefined;
    const { name, args } = callOf(node) ?? { name: "", args: [] };
    const [first] = args;
    const block = childOfType(node, "do_block");
    if (forms.PROBES.has(name)) this.notes.probed.add(place.scope.resolve(first));
    if (first && /^(?:alias|import|require|use)$/.test(name)) this.visitDirective(name, first, args[1], place);
    else if (first && (name === "defmodule" || name === "defprotocol")) this.visitModule(node, first, place);
    else if (first && name === "defimpl") this.visitImplementation(node, first, args[1], place);
    else if (first && name === "defdelegate") this.visitDelegate(first, args[1], place);
    else if (forms.FUNCTION_DEFINERS.has(name)) this.visitAll([...args, block], inDefinition(place, "function"));
    else if (name === "quote") this.visitQuote(node, args, place);
    else if (name === "unquote" || name === "unquote_splicing") this.visitAll(args, place.unquoted ?? inBranch(place));
    else if (forms.CONTROL_FLOW.has(name)) this.visitControlFlow(name, args, block, place);
    else {
      if (target?.type === "dot") this.visitReceiver(node, target, place);
      else this.visit(target, place);
      if (first && (name === "raise" || name === "reraise")) this.notes.calls(first, place, { name: "exception" });
      this.visitArguments(name, args, block, place);
    }
  }

  private visitReceiver(call: Node, dot: Node, place: Place): void {
    const [receiver, member] = codeIn(dot);
    if (!receiver || !place.scope.resolve(receiver)) this.visit(receiver, place);
    else this.notes.calls(receiver, place, forms.functionOf(call, member?.text));
  }

  private visitArguments(name: string, args: readonly Node[], block: Node | undefined, place: Place): void {
    const { routePrefix } = place;
    const isRoute = forms.ROUTES.has(name);
    const takesCode = block !== undefined || keywordValue(args.at(-1), "do") !== undefined;
    const inner = !takesCode || forms.KEEPING_MACROS.has(name) ? place : inUnknownMacro(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "alias") this.visit(arg, inner);
      else if (isRoute && routePrefix) this.notes.names(arg, place, join(routePrefix, nameOf(arg)));
      else if (!forms.LABEL_CALLS.has(name) && !(name === "config" && index === 1)) this.notes.names(arg, place);
    }
    const prefix = name === "scope" ? place.scope.resolve(args.find(({ type }) => type === "alias")) : undefined;
    if (prefix) this.visit(block, { ...inner, routePrefix: join(routePrefix, prefix) ?? prefix });
    // The block of a route in Plug's router becomes a function.
    else this.visit(block, isRoute && place.within === "body" ? inDefinition(place, "function") : inner);
  }

  private visitControlFlow(name: string, args: readonly Node[], block: Node | undefined, place: Place): void {
    const taken = forms.sectionTakenInDev(name, args[0]);
    const placeOf = (section: string | undefined): Place => (taken && section === taken ? place : inBranch(place));
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "keywords") this.visit(arg, index === 0 ? place : inBranch(place));
      else for (const pair of codeIn(arg)) this.visit(pair, placeOf(keyOf(pair)));
    }
    this.visitSections(block, placeOf);
  }

  private visitDirective(keyword: string, subject: Node, options: Node | undefined, place: Place): void {
    const { scope, quote } = place;
    const { usings, lent } = this.notes.outline;
    for (const [node, module] of scope.resolveEach(subject)) {
      if (keyword !== "alias") this.notes.loads(node, place, module);
      if (keyword === "use" && module && place.isExpanded && !quote)
        usings.push({ module, option: atomOf(options), excuses: scope.module.excuses });
      const usual = keyword === "alias" ? (module ?? nameOf(node)).split(".").at(-1) : undefined;
      const alias = keyword === "use" ? undefined : (keywordValue(options, "as")?.text ?? usual);
      if (alias) scope.setAlias(alias, module);
      if (alias && quote) lent.aliases.add(alias);
    }
    if (keyword !== "use") return;
    // What becomes of the options is up to the module's macro.
    this.visit(options, inUnknownMacro(place));
    scope.noteUse();
  }

  private visitModule(node: Node, nameNode: Node, place: Place): void {
    const { scope, quote } = place;
    const written = nameOf(nameNode);
    const [head = ""] = written.split(".");
    const isNested = nameNode.type === "alias" && head !== "Elixir" && !scope.module.isFile;
    if (isNested) scope.setAlias(head, join(scope.module.name, head));
    if (isNested && quote) this.notes.outline.lent.aliases.add(head);
    const module = scope.resolve(nameNode);
    const body = sectionOf(node, "do");
    if (module && body && !quote) {
      const isConditional = !place.isReached || place.within !== "body";
      this.notes.outline.definitions.push({ module, line: node.startPosition.row + 1, isConditional });
      for (const [id, usings] of forms.quotesForUse(module, body)) this.quotesForUse.set(id, usings);
    }
    this.visitModuleBody(body, module, place);
  }

  private visitImplementation(node: Node, protocol: Node, options: Node | undefined, place: Place): void {
    const { scope } = place;
    const type = keywordValue(options, "for");
    const module = join(scope.resolve(protocol), type ? scope.resolve(type) : scope.module.name);
    this.notes.loads(protocol, inDefinition(place, place.within));
    this.visitModuleBody(sectionOf(node, "do"), module, place);
  }

  private visitModuleBody(body: Node | undefined, module: string | undefined, place: Place): void {
    // A function defines its modules when it is called.
    const outer = place.within === "body" ? place : inUnknownMacro(place);
    this.visit(body, inDefinition(outer, "body", place.scope.inner(newModule(module))));
  }

  private visitDelegate(head: Node, options: Node | undefined, place: Place): void {
    const { name, args } = callOf(head) ?? { name: head.text, args: [] };
    const inner = inDefinition(place, "function");
    const target = keywordValue(options, "to");
    const call = { name: atomOf(keywordValue(options, "as")) ?? name, arity: args.length };
    if (target) this.notes.calls(target, inner, call);
    this.visitAll(args, inner);
  }

  private visitQuote(node: Node, args: readonly Node[], place: Place): void {
    const options = args.flatMap(partsOf).filter((pair) => keyOf(pair) !== "do");
    this.visitAll(options, place);
    // With these options, `unquote` is left for the code that the block is put in.
    const defers = options.some((pair) => keyOf(pair) === "bind_quoted" || keyOf(pair) === "unquote");
    this.visit(sectionOf(node, "do"), {
      scope: place.scope.inner(newModule()),
      within: "body",
      isExpanded: true,
      isReached: true,
      quote: { by: this.quotesForUse.get(node.id) ?? [] },
      unquoted: defers ? undefined : place,
    });
  }
}
