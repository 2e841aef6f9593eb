import { remember } from "../../../support/collections.ts";
import { type Cut, fromRoot, manifestPathOf } from "../cut.ts";
import { declares, rangesIn } from "../fields.ts";
import { closure, type Edge, type Kind } from "../graph.ts";
import type { Member } from "../model.ts";
import type { Block } from "../syntax/blocks.ts";
import { bareKey, IMPORTER_FIELDS, identify, importerKey, type PnpmLock, snapshotOf } from "./read.ts";

/** A line that names a dep of an importer, which is a workspace package, or of a snapshot. */
interface Dependency {
  readonly line: Block;
  readonly kind: Kind;
  readonly reference: string;
  readonly to: Block | undefined;
}

export interface PnpmWalk {
  readonly importers: ReadonlyMap<Block, Member>;
  /** Importers and snapshots. */
  readonly kept: ReadonlySet<Block>;
  /** The lines of importers that name what their manifests no longer do. */
  readonly dropped: ReadonlySet<Block>;
  edgesOf(block: Block): readonly Edge<Block>[];
}

/** Which deps the settings add to a workspace package, and which they change or take away. */
export interface Hooks {
  adds(member: Member, name: string): boolean;
  changes(name: string): boolean;
}

export class PnpmWalker {
  private readonly dependencies = new Map<Block, readonly Dependency[]>();

  constructor(private readonly lock: PnpmLock) {}

  walk(cut: Cut, hooks: Hooks): PnpmWalk {
    const importers = new Map<Block, Member>();
    const dropped = new Set<Block>();
    for (const member of cut.selection.kept) {
      const importer = this.lock.importers.get(importerKey(member.folder));
      if (!importer && (member.hasOwnLock || cut.selection.kept.some((other) => other.folder && other.hasOwnLock)))
        continue;
      this.refuseStale(member, importer, hooks);
      if (!importer) continue;
      importers.set(importer, member);
      for (const { line } of this.dependenciesOf(importer))
        if (!declares(member.manifest, line.key) && !hooks.adds(member, line.key)) dropped.add(line);
    }
    const found = new Map<Block, Edge<Block>[]>();
    const kept = closure(importers.keys(), (block) => {
      const edges = this.follow(cut, block, importers.get(block), dropped);
      found.set(block, edges);
      return edges.map(({ to }) => to);
    });
    return { importers, kept, dropped, edgesOf: (block) => found.get(block) ?? [] };
  }

  private follow(cut: Cut, block: Block, member: Member | undefined, dropped: ReadonlySet<Block>): Edge<Block>[] {
    const { file, packages, version: format } = this.lock;
    const neededBy = member ? manifestPathOf(member) : bareKey(block.key).replace(/^\//, "");
    if (!member) {
      if (format === 9 && !packages.has(neededBy))
        throw file.stale(`the lock has no entry for ${neededBy} under "packages"`, block.keyStart);
      const { name, version, path } = identify(this.lock, block);
      if (path === undefined || !cut.memberAt(fromRoot("", path))) cut.keepPackage(name, version);
    }
    const edges: Edge<Block>[] = [];
    for (const { line, kind, reference, to } of this.dependenciesOf(block)) {
      if (dropped.has(line)) continue;
      cut.wanted.add(line.key);
      const offset = (): number => line.keyStart;
      if (reference.startsWith("link:")) {
        cut.keepPath(fromRoot(member?.folder ?? "", reference.slice("link:".length)), neededBy, offset);
        continue;
      }
      if (!to) throw file.lacks(`${line.key}@${reference}`, neededBy, line.keyStart);
      const path = reference.includes("file:") ? identify(this.lock, to).path : undefined;
      if (path === undefined || cut.keepPath(fromRoot("", path), neededBy, offset)) edges.push({ to, kind });
    }
    return edges;
  }

  private dependenciesOf(block: Block): readonly Dependency[] {
    const { yaml, importers } = this.lock;
    return remember(this.dependencies, block, () => {
      const isImporter = importers.get(block.key) === block;
      const dependencies: Dependency[] = [];
      for (const [field, kind] of IMPORTER_FIELDS) {
        for (const line of yaml.childrenOf(yaml.find(block, field)).values()) {
          const reference = yaml.valueOf(isImporter ? yaml.find(line, "version") : line);
          dependencies.push({ line, kind, reference, to: snapshotOf(this.lock, line.key, reference) });
        }
      }
      return dependencies;
    });
  }

  /** A frozen installation wants each range of a manifest word for word. */
  private refuseStale(member: Member, importer: Block | undefined, hooks: Hooks): void {
    const { file, yaml } = this.lock;
    const lines = new Map((importer ? this.dependenciesOf(importer) : []).map(({ line }) => [line.key, line]));
    // Of a dep that is listed twice, the later field here counts.
    const fields = ["devDependencies", "dependencies", "optionalDependencies"];
    for (const [name, range] of new Map(fields.flatMap((field) => rangesIn(member.manifest, field)))) {
      const line = lines.get(name);
      if (line && yaml.valueOf(yaml.find(line, "specifier")) === range) continue;
      if (hooks.changes(name) || (!line && range.startsWith("link:"))) continue;
      throw file.lacks(`${name}@${range}`, manifestPathOf(member), (line ?? importer)?.keyStart ?? 0);
    }
  }
}
