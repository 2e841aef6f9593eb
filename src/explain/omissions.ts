/** Why an app does not get a file. Each answer comes from asking the file rules, never from a copy of them. */
import { type Choice, type ChosenFile, chooseFiles, type Exclusion, folderFilter } from "../eject/choose-files.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { globTest } from "../project/globs.ts";
import type { FileRule } from "../project/model.ts";
import { remember } from "../support/collections.ts";
import { ErrorCollector, formatLocation, type Location } from "../support/problem.ts";

export interface Omission {
  readonly source: string;
  readonly reason:
    | Exclusion["key"]
    | "manifest"
    | "replaced"
    | "moved"
    | "not_a_dep"
    | "other_app"
    | "dot_name"
    | "rule_does_not_apply"
    | "no_rule"
    | "ignored"
    | "no_such_file";
  readonly message: string;
  /** The place that decides it. */
  readonly at?: string;
}

type Cause = Omit<Omission, "source">;

/** The rule that names a file, and the app or lib that the rule would give it to. */
interface Taker {
  readonly rule: FileRule;
  readonly lib?: string;
  readonly app?: string;
}

export class Omissions {
  /** By source: where it is ejected, or where it would be if it had not been replaced. */
  private readonly places = new Map<string, { path: string; file: ChosenFile; winner: ChosenFile }>();
  private readonly filters = new Map<string, ReturnType<typeof folderFilter>>();
  private readonly rules: readonly FileRule[];
  private takers: ReadonlyMap<string, Taker> | undefined;

  constructor(
    private readonly project: BaseProject,
    private readonly app: ResolvedApp,
    choice: Choice,
  ) {
    for (const [path, winner] of choice) {
      for (let file = winner.replaces; file; file = file.replaces) this.places.set(file.source, { path, file, winner });
    }
    // A file may be ejected twice, and then the copy at its own path is the one that counts.
    const winners = [...choice].sort(([, a], [, b]) => Number(isMoved(b)) - Number(isMoved(a)));
    for (const [path, file] of winners) this.places.set(file.source, { path, file, winner: file });
    const extensions = [...app.libRules, ...app.layers].flatMap(({ files }) => files?.(app) ?? []);
    this.rules = [...project.blueprint.baseFiles(app), ...extensions];
  }

  /** Nothing for a file that is ejected at its own path. */
  of(source: string): Omission | undefined {
    const cause = this.places.has(source) ? this.displacement(source) : this.neverChosen(source);
    return cause && { source, ...cause };
  }

  private displacement(source: string): Cause | undefined {
    const place = this.places.get(source);
    if (!place) return undefined;
    const { path, file, winner } = place;
    const { rule } = winner.origin;
    if (file !== winner) return cause("replaced", `${winner.source} replaces it at ${path}`, rule?.location);
    if (!isMoved(file)) return undefined;
    return cause("moved", `\`to\` moves it to ${path}, so it is not at its own path`, rule?.location);
  }

  private neverChosen(source: string): Cause {
    if (this.project.layout.isConfiguration(source)) {
      return cause("manifest", "manifests and the root uniform.yml are never ejected");
    }
    const folder = this.project.layout.ownerOf(source);
    if (folder === this.app.id || (folder && this.app.deps.lib.has(folder))) {
      return this.filteredOut(source, folder);
    }
    return this.skippedByWildcard(source) ?? this.takenByOthers(source, folder) ?? this.outsideDeps(folder);
  }

  private filteredOut(source: string, name: string): Cause {
    const { project, app } = this;
    if (!project.layout.filesOf(name).includes(source)) {
      const message = `a name in its path starts with a dot, and the folders of ${name} are ejected without such names`;
      return cause("dot_name", message);
    }
    const exclusion = remember(this.filters, name, () => folderFilter(project, app, name))(source);
    if (!exclusion) return cause("moved", "a rule with `to` takes it from its own path");
    const { key, filters } = exclusion;
    const labels = filters.map(({ label }) => label).join(", ");
    const owner = key === "app_lib_except" ? "" : ` of lib ${name}`;
    const message =
      key === "only"
        ? `it matches no \`only\` entry${owner}: ${labels || "the list is empty"}`
        : `it matches the \`${key}\` entry ${labels}${owner}`;
    return cause(key, message, filters[0]?.location ?? project.graph.rulesOf(name)[0]?.lib.location);
  }

  private skippedByWildcard(source: string): Cause | undefined {
    if (!/(^|\/)\./.test(source)) return undefined;
    const rule = this.rules.find((one) => "paths" in one && one.source !== "" && globTest(one.source)(source));
    if (!rule) return undefined;
    const message = `the wildcards in ${rule.source} skip names that start with a dot, unless \`match_dot\` is set`;
    return cause("dot_name", message, rule.location);
  }

  private takenByOthers(source: string, folder: string | undefined): Cause | undefined {
    this.takers ??= this.findTakers();
    const { rule, lib, app } = this.takers.get(source) ?? {};
    const name = this.app.id;
    if (!rule) return undefined;
    if (lib !== undefined) {
      return cause("not_a_dep", `a rule of lib ${lib} names it, and that is not a dep of ${name}`, rule.location);
    }
    if (folder !== undefined && folder === app) return undefined;
    return cause("rule_does_not_apply", `a rule names it for ${app}, but not for ${name}`, rule.location);
  }

  private outsideDeps(folder: string | undefined): Cause {
    const name = this.app.id;
    if (folder === undefined) return cause("no_rule", `no rule that applies to ${name} names it`);
    if (this.project.manifests.has(folder)) return cause("other_app", `it belongs to another app, ${folder}`);
    return cause("not_a_dep", `it belongs to lib ${folder}, which is not a dep of ${name}`);
  }

  /** Chooses files as if the app had each lib that it lacks, and then for each other app. */
  private findTakers(): Map<string, Taker> {
    const { project, app } = this;
    const takers = new Map<string, Taker>();
    // What is broken for another app is not this one's concern.
    const ignored = new ErrorCollector();
    const note = (who: Omit<Taker, "rule">, resolve: () => ResolvedApp): void => {
      for (const { source, origin } of ignored.attempt(() => chooseFiles(project, resolve()))?.values() ?? []) {
        const { rule, lib } = origin;
        if (rule && (who.lib === undefined || who.lib === lib)) remember(takers, source, () => ({ ...who, rule }));
      }
    };
    for (const rules of project.blueprint.libs) {
      const lib = rules.lib.name;
      if (!app.deps.lib.has(lib)) note({ lib }, () => ({ ...app, libOrder: [lib], libRules: [rules] }));
    }
    for (const other of project.appNames) note({ app: other }, () => project.app(other));
    return takers;
  }
}

function isMoved({ source, nominalPath, origin }: ChosenFile): boolean {
  return nominalPath !== source && origin.rule?.kind !== "template";
}

function cause(reason: Cause["reason"], message: string, location?: Location): Cause {
  return { reason, message, at: location && formatLocation(location) };
}
