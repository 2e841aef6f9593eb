import type { Node } from "web-tree-sitter";
import { remember } from "../../support/collections.ts";
import { locate, type Problem } from "../../support/problem.ts";
import { type Definition, readDefinitions } from "./definitions.ts";
import { type DepOptions, NO_OPTIONS, readDepOptions } from "./dep-options.ts";
import { Computed, Follower, type Value, within } from "./follow.ts";
import { findProjectModule } from "./module.ts";
import { atomOf, codeIn, partsOf } from "./nodes.ts";
import { readSequence, type Sequence, type Span, spanOf } from "./sequence.ts";

export const MIX_EXS = "mix.exs";

export interface Dep extends DepOptions {
  readonly name: string;
}

/** An item of a list of deps. */
export interface Entry extends Span {
  readonly list: Sequence;
  /** Several where a condition chooses between them. */
  readonly deps: Dep[];
}

/** What pruning needs to know of a `mix.exs`. */
export interface MixProject {
  readonly name?: string;
  readonly entries: readonly Entry[];
  readonly definitions: readonly Definition[];
  /** Why `entries` may not be all, so that the file has to stay whole. */
  readonly obstacle?: Problem;
}

export function readProject(root: Node, text: string): MixProject {
  const module = findProjectModule(root);
  if (!module) {
    const obstacle = { message: "it defines no project/0", location: { path: MIX_EXS } };
    return { entries: [], definitions: [], obstacle };
  }
  const reader = new ProjectReader(new Follower(module), text);
  const name = reader.readName();
  const { entries, obstacle } = reader.readDeps();
  return { name, entries, obstacle, definitions: obstacle ? [] : readDefinitions(module, root, text) };
}

class ProjectReader {
  private readonly entries = new Map<number, Entry>();
  private readonly lists = new Map<number, Sequence>();
  private computed: Node | undefined;

  constructor(
    private readonly follower: Follower,
    private readonly text: string,
  ) {}

  readName(): string | undefined {
    const names = new Set(this.settings("app").flatMap((value) => this.attempt(() => this.atoms(value))));
    this.computed = undefined;
    return names.size === 1 ? [...names][0] : undefined;
  }

  readDeps(): Pick<MixProject, "entries" | "obstacle"> {
    const settings = this.settings("deps");
    // Settings from elsewhere are taken to leave alone the deps that are written here.
    if (settings.length > 0) this.computed = undefined;
    for (const setting of settings) this.readLists(setting);
    const entries = [...this.entries.values()];
    if (!this.computed) return { entries };
    const { startIndex, text } = this.computed;
    const obstacle = {
      message: "only running this code would tell which deps it gives",
      location: locate(MIX_EXS, this.text, startIndex, text.search(/\r?\n|$/)),
      hint: 'write the deps in mix.exs as lists of tuples such as {:jason, "~> 1.4"}, joined with ++.',
    };
    return { entries, obstacle };
  }

  /** The values that `project/0` may give for `key`. */
  private settings(key: string): Value[] {
    return this.follower.resultsOf("project").flatMap((result) =>
      this.listsIn(result).flatMap((list) =>
        partsOf(list.node).flatMap((item) => {
          const [name, value] = codeIn(item);
          const isSetting = item.type === "pair" || item.type === "tuple";
          if (!isSetting) this.computed ??= item;
          return isSetting && atomOf(name) === key ? [within(list, value)] : [];
        }),
      ),
    );
  }

  private listsIn(value: Value): Value[] {
    return this.attempt(() =>
      this.follower.lists(value, (node) => {
        this.computed ??= node;
      }),
    );
  }

  private readLists(value: Value): void {
    for (const list of this.listsIn(value)) {
      if (list.node.type !== "list") this.computed ??= list.node;
      else for (const item of partsOf(list.node)) this.readItem(list.node, within(list, item));
    }
  }

  private readItem(listNode: Node, item: Value): void {
    const outcomes = this.attempt(() => this.follower.outcomes(item)).filter(({ node }) => node.type !== "nil");
    const isDep = ({ node }: Value): boolean => node.type === "tuple" || node.type === "pair";
    if (!outcomes.some(isDep)) {
      // A list in a list, on its way to List.flatten.
      for (const outcome of outcomes) this.readLists(outcome);
      return;
    }
    this.computed ??= outcomes.find((outcome) => !isDep(outcome))?.node;
    const list = remember(this.lists, listNode.id, () => readSequence(listNode, this.text));
    const entry = remember(this.entries, item.node.id, () => ({ ...spanOf(item.node), list, deps: [] }));
    entry.deps.push(...outcomes.filter(isDep).flatMap((dep) => this.attempt(() => this.depsIn(dep))));
  }

  private depsIn(dep: Value): Dep[] {
    const [first, ...rest] = codeIn(dep.node);
    const last = rest.at(-1);
    const outcomes = last ? this.follower.outcomes(within(dep, last)) : [];
    const choices = outcomes.length > 0 ? outcomes.map((value) => readDepOptions(this.follower, value)) : [NO_OPTIONS];
    return this.atoms(within(dep, first)).flatMap((name) => choices.map((options) => ({ name, ...options })));
  }

  private atoms(value: Value): string[] {
    return this.follower.outcomes(value).map(({ node }) => {
      const atom = atomOf(node);
      if (atom === undefined) throw new Computed(node);
      return atom;
    });
  }

  /** Goes on past what is computed, so that the names that are written out are still known. */
  private attempt<T>(read: () => T[]): T[] {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Computed)) throw error;
      this.computed ??= error.node;
      return [];
    }
  }
}
