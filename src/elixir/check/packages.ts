/** The Mix deps that the Base Project has, directly or through its lock, and those of them that an app lacks. */
import { posix } from "node:path";
import type { Snapshot } from "../../git/snapshot.ts";
import { remember } from "../../support/collections.ts";
import { type LockEntry, MIX_LOCK } from "../mix/lock.ts";
import { needsOf } from "../mix/needs.ts";
import { type Dep, MIX_EXS } from "../mix/read-project.ts";
import type { ElixirReader, MixFile } from "../modules/reader.ts";
import { PackageOwners } from "../packages/owners.ts";
import type { AppModules } from "./app-modules.ts";
import { howToGet } from "./how-to-get.ts";
import type { Consequence, Lack } from "./lack.ts";

export class BasePackages {
  readonly mix: MixFile | undefined;
  readonly lock: readonly LockEntry[];
  readonly all: ReadonlySet<string>;
  readonly inProduction: ReadonlySet<string>;
  readonly owners: PackageOwners;
  /** The files of the project's own Erlang modules, by the modules' names. */
  readonly erlangSources: ReadonlyMap<string, string>;
  private readonly parents = new Map<string, string>();

  constructor(snapshot: Snapshot, reader: ElixirReader) {
    const [mixExs, lock] = [snapshot.resolve(MIX_EXS), snapshot.resolve(MIX_LOCK)];
    this.mix = mixExs && reader.parse(mixExs.blob).mix;
    this.lock = lock ? reader.lockEntries(lock.blob) : [];
    this.all = needsOf(depsOf(this.mix), this.lock).names;
    this.inProduction = needsOf(depsOf(this.mix, "production"), this.lock).names;
    this.owners = new PackageOwners(new Set([...this.all, ...this.lock.map(({ name }) => name)]));
    const sources = snapshot.under("src").filter((path) => /\.[exy]rl$/.test(path));
    this.erlangSources = new Map(sources.map((path) => [`:${posix.parse(path).name}`, path]));
  }

  /** The dep in `mix.exs` that brings a package: itself, if it is there. */
  depThatBrings(name: string): string {
    return remember(this.parents, name, () => {
      const deps = depsOf(this.mix);
      if (deps.some((dep) => dep.name === name)) return name;
      return deps.find((dep) => needsOf([dep], this.lock).names.has(name))?.name ?? name;
    });
  }
}

/** `perhaps`: a dep whose own deps are not known may bring it. `in-production`: only a tool such as Credo brings it. */
type Absence = "surely" | "perhaps" | "in-production";

export class AppPackages {
  readonly base: BasePackages;
  readonly mix: MixFile | undefined;
  private readonly absent = new Map<string, Absence>();
  /** The Base Project's Erlang sources that the app lacks, by their modules' names in the app. */
  readonly absentErlang = new Map<string, string>();

  constructor(private readonly modules: AppModules) {
    const { ejected, rename } = modules;
    const base = modules.base.packages;
    const mixExs = ejected.files.get(MIX_EXS);
    this.base = base;
    this.mix = mixExs && modules.base.reader.parse(mixExs.blob).mix;
    if (base.erlangSources.size > 0) {
      const own = [...ejected.choice.keys()].filter((path) => /^src\/.*\.[exy]rl$/.test(path));
      for (const [module, source] of base.erlangSources) this.absentErlang.set(rename(module), source);
      for (const path of own) this.absentErlang.delete(`:${posix.parse(path).name}`);
    }
    if (!this.mix) return;
    const { names, gaps } = needsOf(depsOf(this.mix), base.lock);
    const inProduction = needsOf(depsOf(this.mix, "production"), base.lock);
    const isKnown = gaps.length === 0 && !this.mix.project.obstacle;
    for (const name of base.all) {
      if (!names.has(name) && !names.has(rename(name))) this.absent.set(name, isKnown ? "surely" : "perhaps");
      else if (base.inProduction.has(name) && names.has(name) && !inProduction.names.has(name))
        this.absent.set(name, "in-production");
    }
  }

  lacks(name: string): boolean {
    return this.absent.has(name);
  }

  /** Whether code with these words or atoms may name something that the app lacks. */
  mayBeLackedBy(words: ReadonlySet<string>): boolean {
    for (const module of this.absentErlang.keys()) if (words.has(module)) return true;
    return this.absent.size > 0 && this.base.owners.mayName(words, (name) => this.absent.has(name));
  }

  /**
   * What to say of code in the file `path` that needs a package, if the app lacks it. `need` leads up to the
   * package's name, and `consequence` is what would come of its being surely absent.
   */
  lackOf(name: string, path: string, need: string, consequence: Consequence): Omit<Lack, "line"> | undefined {
    const absence = this.absent.get(name);
    if (!absence || (absence === "in-production" && consequence !== "fails")) return undefined;
    const dep = this.base.depThatBrings(name);
    const remedy = howToGet(this.modules.ejected, this.modules.fileAt(path), "mix", dep);
    const hint = dep === name ? remedy : `it comes with "${dep}": ${remedy}`;
    const what = `${need} the Mix dep "${name}", which the app ${ABSENCES[absence]}`;
    return { missing: name, what, consequence: absence === "surely" ? consequence : "said", hint };
  }
}

const ABSENCES: Record<Absence, string> = {
  surely: "does not get",
  perhaps: "does not get, unless a dep needs it that the lock does not describe",
  "in-production": "gets only through a dep that production leaves out",
};

function depsOf(mix: MixFile | undefined, environment?: "production"): Dep[] {
  const deps = mix?.project.entries.flatMap((entry) => entry.deps) ?? [];
  return environment ? deps.filter(({ name }) => !mix?.settings.tools.has(name)) : deps;
}
