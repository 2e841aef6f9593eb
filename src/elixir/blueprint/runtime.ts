import { posix } from "node:path";
import type { Snapshot } from "../../git/snapshot.ts";
import { remember } from "../../support/collections.ts";
import { escapeRegExp } from "../../support/text.ts";
import { defineModule } from "../eval/define.ts";
import { applyDirective, asDirective } from "../eval/directives.ts";
import { evaluate } from "../eval/evaluate.ts";
import { select } from "../eval/match.ts";
import { type Machine, type Module, Scope } from "../eval/scope.ts";
import type { ElixirParser } from "../parser.ts";
import { standardLibrary } from "../stdlib/library.ts";
import { underscore } from "../stdlib/macro.ts";
import { ProjectFiles } from "../stdlib/project-files.ts";
import { moduleOf, type Table } from "../stdlib/table.ts";
import { type Ast, localCall, statementsOf } from "../syntax/ast.ts";
import { parseElixir } from "../syntax/parse.ts";
import { mentions } from "./config-files.ts";
import { UNIFORM_LIBRARY } from "./uniform-library.ts";

/** Elixir's own modules are in no file of the project, so they are not searched for. */
const BUILT_IN =
  /^(:|(Application|Base|Code|Date|DateTime|Logger|Mix|NaiveDateTime|Process|Stream|System|Task|Time|URI|Version)$)/;
const FILES_AT_ONCE = 500;

/** By path and blob id, so that two snapshots share the files that they have in common. */
const parsed = new Map<string, Ast>();

/** The evaluator, joined to the modules of one snapshot. */
export class Runtime implements Machine {
  readonly evaluate = evaluate;
  readonly select = select;
  readonly files: ProjectFiles;
  private readonly tables: ReadonlyMap<string, Table>;
  private readonly modules = new Map<string, Module | undefined>();
  private readonly loaded = new Set<string>();

  constructor(
    readonly snapshot: Snapshot,
    readonly parse: ElixirParser,
  ) {
    this.files = new ProjectFiles(snapshot);
    this.tables = new Map(Object.entries({ ...standardLibrary(this, this.files, parse), ...UNIFORM_LIBRARY }));
  }

  syntaxOf(path: string): Ast {
    const key = `${this.snapshot.resolve(path)?.blob.id} ${path}`;
    return remember(parsed, key, () => parseElixir(this.parse, { path, text: this.snapshot.readText(path) }));
  }

  register(module: Module): void {
    this.modules.set(module.name, module);
  }

  findModule(name: string): Module | undefined {
    return remember(this.modules, name, () => {
      const table = this.tables.get(name);
      if (table) return moduleOf(name, table);
      return BUILT_IN.test(name) ? undefined : this.search(name);
    });
  }

  private search(name: string): Module | undefined {
    const definition = new RegExp(
      `\\bdefmodule[\\s(]+(\\w+\\.)*${escapeRegExp(name.slice(name.lastIndexOf(".") + 1))}(?![\\w.])`,
    );
    for (const paths of this.candidates(name)) {
      this.snapshot.preload(paths);
      for (const path of paths) {
        if (this.loaded.has(path) || !mentions(this.snapshot, path, definition)) continue;
        this.load(path);
        const module = this.modules.get(name);
        if (module) return module;
      }
    }
    return undefined;
  }

  /** The likeliest first: the conventional path, then files of that name or near those in use, then all. */
  private *candidates(name: string): Iterable<readonly string[]> {
    const words = underscore(name).split("/");
    yield words.map((_, dropped) => `lib/${words.slice(0, words.length - dropped).join("/")}.ex`);
    const all = this.snapshot.paths.filter((path) => path.endsWith(".ex") && !/^(deps|_build)\//.test(path));
    const folders = new Set([...this.files.used].map(posix.dirname));
    yield all.filter((path) => path.endsWith(`/${words.at(-1)}.ex`) || folders.has(posix.dirname(path)));
    for (let at = 0; at < all.length; at += FILES_AT_ONCE) yield all.slice(at, at + FILES_AT_ONCE);
  }

  private load(path: string): void {
    const scope = new Scope(this);
    for (const statement of statementsOf(this.syntaxOf(path))) {
      const [directive, definition] = [asDirective(statement), localCall(statement, "defmodule")];
      if (directive) scope.lexical = applyDirective(directive, scope);
      else if (definition) defineModule(definition, scope);
    }
    this.loaded.add(path);
    this.files.used.add(path);
  }
}
