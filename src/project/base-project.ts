import type { Snapshot } from "../git/snapshot.ts";
import { remember } from "../support/collections.ts";
import { usageError } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Claim } from "./claims.ts";
import { mergeExtra } from "./extra.ts";
import { DependencyGraph, type ResolvedDeps } from "./graph.ts";
import { DEFAULT_BRANCH_PREFIX, type Layout } from "./layout.ts";
import { liquidText } from "./liquid/templates.ts";
import type { App, Blueprint, LibRules, Manifest, Target } from "./model.ts";
import { type Name, spell } from "./names.ts";
import type { Packages } from "./packages.ts";
import { checkSettings, defaultsOf } from "./settings.ts";

/** An app with all that the configuration says about it. */
export interface ResolvedApp extends App {
  readonly deps: ResolvedDeps;
  /** Its lib deps, each after those that it depends on. */
  readonly libOrder: readonly string[];
  /** The rules of its lib deps, in that order. */
  readonly libRules: readonly LibRules[];
  /** Its profiles in order, then its manifests. */
  readonly layers: readonly Manifest[];
}

export interface ProjectParts {
  readonly snapshot: Snapshot;
  readonly name: Name;
  readonly blueprint: Blueprint;
  readonly layout: Layout;
  readonly packages: Packages;
  /** The texts that hold the base name and belong to a package manager or to a dep. */
  readonly claims: () => readonly Claim[];
  /** By app, in the order of the names. */
  readonly manifests: ReadonlyMap<string, readonly Manifest[]>;
}

export class BaseProject implements ProjectParts {
  readonly snapshot: Snapshot;
  readonly name: Name;
  readonly blueprint: Blueprint;
  readonly layout: Layout;
  readonly packages: Packages;
  readonly claims: () => readonly Claim[];
  readonly manifests: ReadonlyMap<string, readonly Manifest[]>;
  readonly graph: DependencyGraph;
  readonly appNames: readonly string[];
  /** The apps are among them. */
  readonly libNames: ReadonlySet<string>;
  private readonly apps = new Map<string, ResolvedApp>();

  constructor(parts: ProjectParts) {
    this.snapshot = parts.snapshot;
    this.name = parts.name;
    this.blueprint = parts.blueprint;
    this.layout = parts.layout;
    this.claims = parts.claims;
    this.packages = parts.packages;
    this.manifests = parts.manifests;
    this.graph = new DependencyGraph(parts.blueprint);
    this.appNames = [...parts.manifests.keys()];
    this.libNames = parts.layout.libNames;
  }

  app(name: string): ResolvedApp {
    return remember(this.apps, name, () => this.resolve(name));
  }

  /** `repository` is a Liquid pattern that stands in for the Blueprint's. A manifest's own still wins. */
  target(app: ResolvedApp, repository?: string): Target {
    const override = repository ? { repository: liquidText(repository, { path: "the repository option" })(app) } : {};
    const given: Partial<Target> = Object.assign(
      {},
      this.blueprint.target(app),
      override,
      ...app.layers.map((layer) => layer.target?.(app)),
    );
    return {
      repository: given.repository || undefined,
      base: given.base || undefined,
      branch: given.branch || DEFAULT_BRANCH_PREFIX + app.name.hyphen,
      labels: given.labels ?? [],
      reviewers: given.reviewers ?? [],
      draft: given.draft ?? false,
      autoMerge: given.autoMerge ?? false,
      changelog: given.changelog ?? true,
      path: given.path ?? "",
      title: given.title,
      commitMessage: given.commitMessage,
      signOff: given.signOff ?? false,
      verified: given.verified ?? false,
      commits: given.commits ?? "one",
    };
  }

  private resolve(name: string): ResolvedApp {
    const manifests = this.manifests.get(name);
    if (!manifests) {
      const hint = didYouMean(name, this.appNames, this.layout.words.apps);
      throw usageError(`unknown app "${name}"`, { hint });
    }
    const { blueprint, graph } = this;
    const used = manifests.flatMap((manifest) => manifest.profiles ?? []);
    const layers = [...used.flatMap((profile) => blueprint.profiles.get(profile.name) ?? []), ...manifests];
    const deps = graph.resolve([...layers, blueprint.always]);
    const [libDeps, packageDeps] = [[...deps.lib.keys()].sort(), [...deps.mix.keys()].sort()];
    const libOrder = graph.inDependencyOrder(libDeps);
    const libRules = libOrder.flatMap((lib) => graph.rulesOf(lib));
    const settings = [...libRules.flatMap((rules) => rules.settings ?? []), ...blueprint.settings];

    const own = layers.map((layer) => layer.extra);
    const bare: App = { id: name, name: spell(name), libDeps, packageDeps, extra: mergeExtra(own) };
    const extra = mergeExtra([defaultsOf(settings), blueprint.extra(bare), ...own]);
    checkSettings(settings, extra, { path: manifests.at(-1)?.path ?? name });
    return { ...bare, extra, deps, libOrder, libRules, layers };
  }
}
