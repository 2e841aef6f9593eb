/** Walks a file as the compiler would expand it, without running anything. */
import type { Node } from "web-tree-sitter";
import { LIMITS, matchBeyond, WORD_OR_SIGN } from "../../support/limits.ts";
import {
  atomOf,
  attributeOf,
  callOf,
  childOfType,
  codeIn,
  keyOf,
  keywordValue,
  operandsOf,
  operatorOf,
  partsOf,
  sectionOf,
} from "../mix/nodes.ts";
import type { ElixirParser } from "../parser.ts";
import { codeOfTemplate, sigilKindOf, type TemplateKind } from "../templates/template-code.ts";
import { enact, noteDirective, noteSplice } from "./directives.ts";
import { excusesInOptions } from "./excuses.ts";
import * as forms from "./forms.ts";
import { below, fullName, headOf } from "./names.ts";
import type { Using } from "./outline.ts";
import { OutlineBuilder } from "./outline-builder.ts";
import { inBlock, inBranch, inDefinition, inUnknownMacro, lineOf, type Place } from "./place.ts";
import { quotesForUse } from "./quotes.ts";
import { join, type ModuleState, nameOf, newModule } from "./scope.ts";

export class Walker {
  readonly notes = new OutlineBuilder();
  private readonly quotesForUse = new Map<number, Using[]>();

  constructor(private readonly parse: ElixirParser) {}

  visit(node: Node | undefined, place: Place): void {
    switch (node?.type) {
      case undefined:
        break;
      case "alias":
      case "quoted_atom":
      case "dot":
        if (place.scope.refer(node)) this.notes.names(node, place);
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
        this.visitSigil(node, place);
        break;
      default:
        this.visitAll(codeIn(node), place);
    }
  }

  visitTemplate(text: string, kind: TemplateKind, firstLine: number, outer: Place): void {
    if (matchBeyond(LIMITS.tokens, WORD_OR_SIGN, text) !== undefined) throw new RangeError("too many tokens");
    const { code, rows } = codeOfTemplate(text, kind);
    // Here `@name` is an assign.
    const scope = outer.scope.inner({ ...outer.scope.module, attributes: new Map() });
    const place = { ...outer, scope, lines: rows.map((row) => firstLine + row) };
    this.parse(code, (root, isTooLarge) => {
      if (isTooLarge) throw new RangeError("too much code");
      this.visit(root, root.hasError ? inUnknownMacro(place) : place);
    });
  }

  private visitSigil(sigil: Node, place: Place): void {
    const kind = sigilKindOf(childOfType(sigil, "sigil_name")?.text);
    if (kind) this.visitTemplate(sigil.text, kind, lineOf(sigil, place), place);
    else this.visitAll(codeIn(sigil), place);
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
    const [captured, arity] = (operator === "&" && operandsOf(first, "/")) || [];
    if (attribute) this.visitAttribute(attribute, place);
    else if (captured && arity?.type === "integer") this.visitCallee(captured, inBranch(place), Number(arity.text));
    else {
      this.visit(first, operator === "&" ? inBranch(place) : place);
      if (second && operator === "|>") this.visitCallee(second, place, 1);
      else this.visit(second, forms.SHORT_CIRCUITS.has(operator) ? inBranch(place) : place);
    }
  }

  /** What a pipe or a capture calls, with `unwritten` more arguments than it shows. */
  private visitCallee(node: Node, place: Place, unwritten: number): void {
    if (node.type === "identifier") this.notes.callsBare(node, unwritten, place);
    else if (node.type === "call") this.visitCall(node, place, unwritten);
    else this.visit(node, place);
  }

  private visitAttribute(attribute: Node, outer: Place): void {
    const { name = "", args: [value] = [] } = callOf(attribute) ?? {};
    if (!value || name === "impl" || name === "dialyzer") return;
    const { scope } = outer;
    const place = inDefinition(outer, forms.TYPE_ATTRIBUTES.has(name) ? "type" : outer.within);
    if (name === "compile") {
      const excuses = excusesInOptions(value, (node) => scope.resolve(node));
      scope.module.excuses.push(...excuses);
    } else if (forms.LOADING_ATTRIBUTES.has(name)) {
      for (const item of value.type === "list" ? partsOf(value) : [value]) {
        const [module = item, ...options] = item.type === "tuple" ? codeIn(item) : [];
        this.notes.loads(module, place);
        this.visitAll(options, place);
      }
    } else {
      this.visit(value, place);
      scope.module.attributes.set(name, place.isReached ? scope.refer(value) : undefined);
    }
  }

  private visitCall(node: Node, place: Place, unwritten = 0): void {
    const target = node.childForFieldName("target") ?? undefined;
    const { name, args } = callOf(node) ?? { name: "", args: [] };
    const [first] = args;
    const block = childOfType(node, "do_block");
    if (forms.PROBES.has(name)) this.notes.probed.add(place.scope.resolve(first));
    if (first && (forms.FUNCTION_DEFINERS.has(name) || name === "defdelegate"))
      for (const defined of forms.functionsDefinedBy(first))
        place.scope.module.functions.set(defined, !name.endsWith("p"));
    if (first && /^(?:alias|import|require|use)$/.test(name)) this.visitDirective(name, first, args[1], place);
    else if (first && (name === "defmodule" || name === "defprotocol")) this.visitModule(node, first, place);
    else if (first && name === "defimpl") this.visitImplementation(node, first, args[1], place);
    else if (first && name === "defdelegate") this.visitDelegate(first, args[1], place);
    else if (forms.FUNCTION_DEFINERS.has(name)) this.visitAll([...args, block], inDefinition(place, "function"));
    else if (name === "quote") this.visitQuote(node, args, place);
    else if (name === "unquote" || name === "unquote_splicing") this.visitUnquoted(args, place);
    else if (forms.CONTROL_FLOW.has(name)) this.visitControlFlow(name, args, block, place);
    else {
      const arity = args.length + unwritten + Number(block !== undefined);
      if (target?.type === "dot") this.visitReceiver(target, arity, place);
      else if (target?.type === "identifier") this.notes.callsBare(target, arity, place);
      else this.visit(target, place);
      if (first && (name === "raise" || name === "reraise")) this.notes.calls(first, place, { name: "exception" });
      if (first) this.notes.mentions(name, args, place);
      this.visitArguments(name, args, block, place);
    }
  }

  private visitReceiver(dot: Node, arity: number, place: Place): void {
    const [receiver, member] = codeIn(dot);
    if (!receiver || !place.scope.refer(receiver)) this.visit(receiver, place);
    else this.notes.calls(receiver, place, { name: member?.text, arity });
  }

  private visitArguments(name: string, args: readonly Node[], block: Node | undefined, place: Place): void {
    const { routePrefix } = place;
    const isRoute = forms.ROUTES.has(name);
    const takesCode = block !== undefined || keywordValue(args.at(-1), "do") !== undefined;
    // In a template, a block is the content of a link or a form.
    const inner = !takesCode || place.lines || forms.KEEPING_MACROS.has(name) ? place : inUnknownMacro(place);
    for (const [index, arg] of args.entries()) {
      if (arg.type !== "alias") this.visit(arg, inner);
      else if (isRoute && routePrefix) this.notes.names(arg, place, below(routePrefix, nameOf(arg)));
      else if (!forms.LABEL_CALLS.has(name) && !(name === "config" && index === 1)) this.notes.names(arg, place);
    }
    const prefix = name === "scope" ? place.scope.refer(args.find(({ type }) => type === "alias")) : undefined;
    if (prefix) this.visit(block, { ...inner, routePrefix: below(routePrefix, prefix.name) ?? prefix });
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
    // What becomes of the options is up to the module's macro.
    if (keyword === "use") this.visit(options, inUnknownMacro(place));
    noteDirective(keyword, subject, options, place, this.notes);
  }

  private visitModule(node: Node, nameNode: Node, place: Place): void {
    const { scope, quote } = place;
    const head = headOf(nameOf(nameNode));
    if (nameNode.type === "alias" && head !== "Elixir" && !scope.module.isFile)
      enact({ kind: "alias", as: head, target: fullName(join(scope.module.name, head)) }, place);
    const module = scope.resolve(nameNode);
    const body = sectionOf(node, "do");
    const isDefined = module && body && !quote;
    if (isDefined) for (const [id, usings] of quotesForUse(module, body)) this.quotesForUse.set(id, usings);
    const { functions, excuses, directives } = this.visitModuleBody(body, module, place);
    if (!isDefined) return;
    const isConditional = !place.isReached || place.within !== "body";
    const lines = { line: lineOf(node, place), endLine: node.endPosition.row + 1 };
    const last = directives.at(-1) ?? scope.last;
    this.notes.outline.definitions.push({ module, ...lines, isConditional, functions, excuses, last });
  }

  private visitImplementation(node: Node, protocol: Node, options: Node | undefined, place: Place): void {
    const { scope } = place;
    const type = keywordValue(options, "for");
    const module = join(scope.resolve(protocol), type ? scope.resolve(type) : scope.module.name);
    this.notes.loads(protocol, inDefinition(place, place.within));
    this.visitModuleBody(sectionOf(node, "do"), module, place);
  }

  private visitModuleBody(body: Node | undefined, module: string | undefined, place: Place): ModuleState {
    // A function defines its modules when it is called.
    const outer = place.within === "body" ? place : inUnknownMacro(place);
    const state = newModule(module);
    this.visit(body, inDefinition(outer, "body", place.scope.inner(state)));
    return state;
  }

  private visitDelegate(head: Node, options: Node | undefined, place: Place): void {
    const { name, args } = callOf(head) ?? { name: head.text, args: [] };
    const inner = inDefinition(place, "function");
    const target = keywordValue(options, "to");
    const call = { name: atomOf(keywordValue(options, "as")) ?? name, arity: args.length };
    if (target) this.notes.calls(target, inner, call);
    this.visitAll(args, inner);
  }

  private visitUnquoted(args: readonly Node[], place: Place): void {
    this.visitAll(args, place.unquoted ?? inBranch(place));
    noteSplice(args[0], place);
  }

  private visitQuote(node: Node, args: readonly Node[], place: Place): void {
    const options = args.flatMap(partsOf).filter((pair) => keyOf(pair) !== "do");
    this.visitAll(options, place);
    // With these options, `unquote` is left for the code that the block is put in.
    const defers = options.some((pair) => keyOf(pair) === "bind_quoted" || keyOf(pair) === "unquote");
    const state = { ...newModule(), quotedIn: defers ? undefined : place.scope };
    const by = this.quotesForUse.get(node.id) ?? [];
    const quote = { module: place.scope.module.name, by, directives: state.directives, excuses: state.excuses };
    this.notes.outline.quotes.push(quote);
    this.visit(sectionOf(node, "do"), {
      scope: place.scope.inner(state),
      within: "body",
      isExpanded: true,
      isReached: true,
      quote,
      unquoted: defers ? undefined : place,
    });
  }
}
