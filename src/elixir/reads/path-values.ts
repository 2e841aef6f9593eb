/** Works out the paths that an expression may come to, without running it. */
import { posix } from "node:path";
import type { Node } from "web-tree-sitter";
import { Computed, Follower, type Value, within } from "../mix/follow.ts";
import type { ProjectModule } from "../mix/module.ts";
import { atomOf, callOf, childOfType, codeIn, operandsOf, partsOf } from "../mix/nodes.ts";
import { bindingOf } from "../mix/variables.ts";
import { expand } from "../stdlib/made-up-root.ts";

/** Stands for a part of a path that only running the code would tell. */
export const UNKNOWN = "\0";
/** `Application.app_dir(:name)` is given as this folder, followed by the name. */
export const APPS = "/uniform-eject-apps/";

export interface PathValue {
  readonly text: string;
  /** False if a condition, or an environment other than `dev`, has to choose it. */
  readonly isCertain: boolean;
}

const MOST_VALUES = 200;
const ANYTHING: PathValue[] = [{ text: UNKNOWN, isCertain: false }];
const ENVIRONMENTS = ["dev", "test", "prod"].map((text) => ({ text, isCertain: text === "dev" }));
/** They give the path, or the paths, that they are given. */
const SAME = /^(?:(?:\w+\.)?to_(?:string|charlist)|Path\.(?:relative_to_cwd|wildcard)|Enum\.(?:sort|uniq)|unquote)$/;
const ITERATORS = /^Enum\.(?:map|each|flat_map|map_join|reduce)$|^Map\.new$/;

const FUNCTIONS: Record<string, (...args: string[]) => string> = {
  "Path.join": (...parts) => parts.join("/"),
  "Path.expand": expandKnown,
  "Path.absname": expandKnown,
  "Path.dirname": (path = "") => (path.includes(UNKNOWN) ? UNKNOWN : posix.dirname(path)),
  "File.cwd!": () => expand("."),
  "Mix.Project.project_file": () => expand("mix.exs"),
  "Application.app_dir": (...parts) => APPS + parts.join("/"),
  ":code.priv_dir": (app) => `${APPS}${app}/priv`,
};

export function expandKnown(path = "", from = "."): string {
  return path.startsWith(UNKNOWN) || from.startsWith(UNKNOWN) ? UNKNOWN : expand(path, from);
}

export class PathFinder {
  private readonly follower: Follower;

  constructor(
    module: ProjectModule,
    private readonly file: string,
  ) {
    this.follower = new Follower(module);
  }

  /** Of a list, the paths of all its items. */
  pathsOf(node: Node): PathValue[] {
    return this.valuesOf({ node, parameters: new Map(), depth: 0 });
  }

  private valuesOf(value: Value): PathValue[] {
    try {
      const outcomes = this.follower.outcomes(value);
      const values = outcomes.flatMap((outcome) => this.evaluate(outcome));
      return outcomes.length > 1 ? values.map(({ text }) => ({ text, isCertain: false })) : values;
    } catch (error) {
      if (error instanceof Computed) return ANYTHING;
      throw error;
    }
  }

  private evaluate(value: Value): PathValue[] {
    const { node } = value;
    const of = (inner: Node | undefined): PathValue[] => (inner ? this.valuesOf(within(value, inner)) : ANYTHING);
    if (node.type === "atom") return known(atomOf(node) as string);
    if (node.type === "list") return partsOf(node).flatMap(of);
    if (node.type === "string" || node.type === "charlist" || node.type === "sigil") return quotedValues(node, of);
    if (node.text === "__DIR__") return known(expand(posix.dirname(this.file)));
    if (node.text === "__ENV__.file") return known(expand(this.file));
    if (node.type === "identifier") return of(sourceOf(node));
    const matched = operandsOf(node, "=")?.[1];
    if (matched) return of(matched);
    const sides = operandsOf(node, "<>");
    if (sides) return combine(sides.map(of), (...texts) => texts.join(""));
    const { name = "", args = [] } = callOf(node) ?? {};
    if (name === "Mix.env" || name === "config_env") return ENVIRONMENTS;
    if (SAME.test(name)) return of(args[0]);
    const apply = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
    if (!apply) return operandsOf(node, "++")?.flatMap(of) ?? ANYTHING;
    // In these functions a list holds the parts of one path.
    return combine(
      args.flatMap((arg) => this.itemsOf(within(value, arg))),
      apply,
    );
  }

  private itemsOf(value: Value): PathValue[][] {
    const [only, other] = this.follower.outcomes(value);
    if (only?.node.type === "list" && !other)
      return partsOf(only.node).map((item) => this.valuesOf(within(only, item)));
    const values = this.valuesOf(value);
    return /^~w/i.test(only?.node.text ?? "") ? values.map((word) => [word]) : [values];
  }
}

function known(text: string): PathValue[] {
  return [{ text, isCertain: true }];
}

function quotedValues(node: Node, of: (inner: Node | undefined) => PathValue[]): PathValue[] {
  const sigil = childOfType(node, "sigil_name")?.text;
  if (sigil && !/^[scw]$/i.test(sigil)) return ANYTHING;
  const parts = codeIn(node)
    .filter(({ type }) => !type.startsWith("sigil_"))
    .map((part) => (part.type === "quoted_content" ? known(part.text) : of(codeIn(part).at(-1))));
  const values = combine(parts, (...texts) => texts.join(""));
  if (sigil?.toLowerCase() !== "w") return values;
  return values.flatMap((value) => (value.text.match(/\S+/g) ?? []).map((text) => ({ ...value, text })));
}

/** The list whose items a variable takes, in `for` or in a function for `Enum`, or its value inside an expression. */
function sourceOf(variable: Node): Node | undefined {
  const binding = bindingOf(variable);
  const [item, list] = operandsOf(binding?.parent, "<-") ?? operandsOf(binding?.parent, "=") ?? [];
  if (item && item.id === binding?.id) return list;
  const fn = binding?.parent?.parent?.parent;
  if (fn?.type !== "anonymous_function" || binding?.previousNamedSibling) return undefined;
  const call = fn.parent?.parent;
  const isPipedInto = call && operandsOf(call.parent, "|>")?.[1].id === call.id;
  const { name = "", args = [] } = callOf(isPipedInto ? call.parent : call) ?? {};
  return ITERATORS.test(name) ? args[0] : undefined;
}

/** Applies `make` to every choice of one value from each of `parts`. */
export function combine(parts: readonly PathValue[][], make: (...texts: string[]) => string): PathValue[] {
  let choices: PathValue[][] = [[]];
  for (const part of parts)
    choices = choices.flatMap((choice) => part.map((value) => [...choice, value])).slice(0, MOST_VALUES);
  return choices.map((choice) => ({
    text: make(...choice.map(({ text }) => text)),
    isCertain: choice.every(({ isCertain }) => isCertain),
  }));
}
