import { type Cut, fromRoot, manifestPathOf } from "../cut.ts";
import { rangesIn, splitSpec, textOf } from "../fields.ts";
import type { Member } from "../model.ts";
import type { BlockText } from "../syntax/blocks.ts";
import { type DescriptorIndex, decode, patchOf, unbind } from "./berry-descriptors.ts";
import { BerryRules } from "./berry-rules.ts";
import type { Descriptor, Entry } from "./entries.ts";

export interface BerryLock {
  readonly yaml: BlockText;
  readonly index: DescriptorIndex;
  /** The descriptor `name@workspace:folder` of each workspace package, by its folder. */
  readonly workspaces: ReadonlyMap<string, Descriptor>;
}

/** A package whose deps are being followed. */
interface Dependent {
  readonly locator: string;
  readonly label: string;
}

export function resolutionOf(yaml: BlockText, { block }: Entry): string {
  const resolution = yaml.valueOf(yaml.find(block, "resolution"));
  if (!resolution) throw yaml.file.damaged("this entry has no resolution", block.start);
  return resolution;
}

/** The folder of a locator such as `web@workspace:apps/web`. */
export function workspaceFolderOf(locator: string): string | undefined {
  const [, reference] = splitSpec(locator);
  return reference.startsWith("workspace:") ? fromRoot("", reference.slice("workspace:".length)) : undefined;
}

const LOCAL = /^(?:file|link|portal|exec):([^#]*)/;

/** The files and folders of the project that a descriptor reads. Those inside an outside package are not among them. */
export function pathsOf({ range: bound }: Descriptor): string[] {
  if (bound.startsWith("npm:")) return [];
  const { range, parent } = unbind(bound);
  const [local] = range.split("::", 1).flatMap((head) => LOCAL.exec(head)?.[1] ?? []);
  const folder = parent === "" ? "" : folderOf(parent);
  return (local === undefined ? (patchOf(range)?.paths ?? []) : [decode(local)]).flatMap((path) => {
    if (path.startsWith("~/")) return [fromRoot("", path.slice(2))];
    // Yarn 3 marks an optional patch with a tilde.
    return folder === undefined ? [] : [fromRoot(folder, path.replace(/^~/, ""))];
  });
}

/** Where a package lies in the project. A portal's own deps start at the portal. */
function folderOf(locator: string): string | undefined {
  const steps: string[] = [];
  for (let current = locator; ; ) {
    const folder = workspaceFolderOf(current);
    if (folder !== undefined) return steps.reduceRight(fromRoot, folder);
    const { range, parent } = unbind(splitSpec(current)[1]);
    const path = LOCAL.exec(range.split("::", 1)[0] ?? "")?.[1];
    if (path === undefined || parent === "") return undefined;
    steps.push(decode(path));
    current = parent;
  }
}

export class BerryWalk {
  readonly used = new Set<Descriptor>();
  /** The ranges that were looked up in catalogs. */
  readonly catalogued: [name: string, range: string][] = [];
  private readonly entries = new Set<Entry>();
  private readonly rules: BerryRules;
  private readonly root: string;

  constructor(
    private readonly lock: BerryLock,
    private readonly cut: Cut,
  ) {
    this.rules = new BerryRules(cut);
    for (const member of cut.selection.kept) {
      const descriptor = lock.workspaces.get(member.folder);
      if (!descriptor) throw lock.yaml.file.lacksMember(member);
      this.use(descriptor, "");
    }
    this.root = `${lock.workspaces.get("")?.name}@workspace:.`;
    for (const entry of this.entries) this.visit(entry);
  }

  private visit(entry: Entry): void {
    const { yaml } = this.lock;
    const locator = resolutionOf(yaml, entry);
    const [name] = splitSpec(locator);
    const folder = workspaceFolderOf(locator);
    const member = folder === undefined ? undefined : this.cut.memberAt(folder);
    const version = member ? textOf(member.manifest.version) : yaml.valueOf(yaml.find(entry.block, "version"));
    if (!member) this.cut.keepPackage(name, version);
    const from = { locator, label: member ? manifestPathOf(member) : `${name}@${version}` };

    const lines = yaml.childrenOf(yaml.find(entry.block, "dependencies"));
    const ranges = member ? declaredBy(member) : new Map([...lines].map(([dep, line]) => [dep, yaml.valueOf(line)]));
    for (const [dep, range] of ranges) {
      const line = lines.get(dep);
      if (!line || !this.need(dep, range, from))
        throw yaml.file.lacks(`${dep}@${range}`, from.label, (line ?? entry.block).keyStart);
    }
    for (const { added, isBuiltIn } of this.rules.extensionsOf(name, version)) {
      for (const [dep, range] of added.filter(([other]) => !ranges.has(other))) {
        // An older Yarn has fewer extensions of its own than we know of.
        if (this.need(dep, range, from)) ranges.set(dep, range);
        else if (!isBuiltIn) throw yaml.file.lacks(`${dep}@${range}`, from.label, entry.block.keyStart);
      }
    }
  }

  private need(name: string, declared: string, from: Dependent): boolean {
    const replacement = this.rules.replacementOf(name, declared, from.locator);
    const listed = this.rules.fromCatalog(name, replacement ?? declared);
    if (listed !== undefined) this.catalogued.push([name, replacement ?? declared]);
    const parent = (listed ?? replacement) === undefined ? from.locator : this.root;
    const descriptor = this.lock.index.findPatched(name, listed ?? replacement ?? declared, parent);
    if (!descriptor) return false;
    this.cut.wanted.add(name);
    this.use(descriptor, from.label);
    return true;
  }

  private use(first: Descriptor, neededBy: string): void {
    const { cut, lock } = this;
    for (let descriptor: Descriptor | undefined = first; descriptor && !this.used.has(descriptor); ) {
      const { entry }: Descriptor = descriptor;
      const folder = workspaceFolderOf(resolutionOf(lock.yaml, entry));
      if (folder !== undefined && !cut.memberAt(folder))
        throw lock.yaml.file.stale(
          `the lock has a workspace package in ${folder}, where there is none`,
          entry.block.start,
        );
      const paths = folder === undefined ? pathsOf(descriptor) : [folder];
      if (!paths.every((path) => cut.keepPath(path, neededBy, () => entry.block.start))) return;
      this.used.add(descriptor);
      this.entries.add(entry);
      descriptor = this.sourceOf(descriptor);
    }
  }

  /** A patched package and one from JSR are each made from another entry. */
  private sourceOf({ name, range, entry }: Descriptor): Descriptor | undefined {
    const source = patchOf(range)?.source ?? (range.startsWith("jsr:") ? jsrSource(name, range) : undefined);
    if (!source) return undefined;
    const found = this.lock.index.find(...source, unbind(range).parent || this.root);
    if (found || range.startsWith("jsr:")) return found;
    throw this.lock.yaml.file.lacks(source.join("@"), "its patch", entry.block.start);
  }
}

function jsrSource(name: string, range: string): [string, string] {
  const spec = range.slice("jsr:".length);
  const [target, wanted] = spec.startsWith("@") ? splitSpec(spec) : [name, spec];
  return [`@jsr/${target.replace(/^@/, "").replace("/", "__")}`, wanted];
}

/** Of a dep that is listed twice, the later field here counts. */
export function declaredBy({ manifest }: Member): Map<string, string> {
  return new Map(
    ["dependencies", "optionalDependencies", "devDependencies"].flatMap((field) => rangesIn(manifest, field)),
  );
}
