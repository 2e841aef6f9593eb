/** Yarn 1. Its lock has no entries for workspace packages. */
import { remember } from "../../../support/collections.ts";
import { type Cut, fromRoot, manifestPathOf, type Pruner } from "../cut.ts";
import { rangesIn, splitSpec, textOf } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import { isOverrideUsed, overriddenName, siftOverrides } from "../overrides.ts";
import { meets } from "../ranges.ts";
import { PACKAGE_JSON } from "../settings.ts";
import { BlockText } from "../syntax/blocks.ts";
import { type Descriptor, type Entry, entryEdits, entryOf, type Headers, reachAmong } from "./entries.ts";

const HEADERS: Headers = {
  write: (descriptors) => `${descriptors.map(({ written }) => written).join(", ")}:`,
  rank: ([first]) => `${first?.name}@${first?.range}`,
};
const LOCAL = /^(file:|link:|(?=\.\.?\/))(.*)/;

interface ClassicLock {
  readonly yaml: BlockText;
  readonly descriptors: ReadonlyMap<string, Descriptor>;
}

export function pruneClassic(file: LockFile): Pruner {
  const yaml = new BlockText(file, "yarn");
  const entries = [...yaml.childrenOf(yaml.top).values()].map((block) => {
    if (file.text[block.keyEnd] !== ":") throw file.damaged("expected the header of an entry here", block.start);
    const header = block.key.match(/"[^"]*"|[^",\s][^,]*/g) ?? [];
    return entryOf(block, header, (written) => yaml.unquote(written, block.start));
  });
  const descriptors = new Map<string, Descriptor>();
  for (const descriptor of entries.flatMap((entry) => entry.descriptors))
    descriptors.set(keyOf(descriptor.name, descriptor.range, ""), descriptor);
  const reach = reachAmong(entries);

  return (cut) => {
    const used = new ClassicWalk({ yaml, descriptors }, cut).run();
    siftOverrides(cut, [PACKAGE_JSON, "resolutions"]);
    return { edits: entryEdits(yaml, entries, used, HEADERS), reach: (_folder, name) => reach(cut, name) };
  };
}

/** Yarn rewrites a path so that it starts at the root. */
function keyOf(name: string, range: string, folder: string): string {
  const [, protocol, path] = LOCAL.exec(range) ?? [];
  return path === undefined ? `${name}@${range}` : `${name}@${protocol || "file:"}${fromRoot(folder, path)}`;
}

class ClassicWalk {
  private readonly used = new Set<Descriptor>();
  private readonly queue: Entry[] = [];
  private readonly seen = new Set<Entry>();
  private readonly resolutions = new Map<string, [key: string, range: string][]>();

  constructor(
    private readonly lock: ClassicLock,
    private readonly cut: Cut,
  ) {
    for (const rule of rangesIn(cut.root, "resolutions"))
      remember(this.resolutions, overriddenName(rule[0]), () => []).push(rule);
  }

  run(): ReadonlySet<Descriptor> {
    const { cut } = this;
    for (const member of cut.selection.kept) {
      // Of a dep that is listed twice, Yarn takes the later field here, and its range unless that says nothing.
      const ranges = new Map<string, string>();
      for (const field of ["devDependencies", "dependencies", "optionalDependencies"]) {
        for (const [name, range] of rangesIn(member.manifest, field))
          if (!ranges.has(name) || (range !== "" && range !== "*")) ranges.set(name, range);
      }
      for (const [name, range] of ranges) this.need(name, range, member.folder, manifestPathOf(member), 0);
    }
    do {
      for (let entry = this.queue.pop(); entry; entry = this.queue.pop()) this.visit(entry);
      // Yarn installs the range of each resolution as if the root depended on it.
      for (const [name, rules] of this.resolutions) {
        for (const [key, range] of rules) {
          const descriptor = this.lock.descriptors.get(keyOf(name, range, ""));
          if (descriptor && isOverrideUsed(cut, key, range)) this.use(descriptor, "package.json");
        }
      }
    } while (this.queue.length > 0);
    return this.used;
  }

  private visit({ block, descriptors: [first] }: Entry): void {
    const { yaml } = this.lock;
    const name = first?.range.startsWith("npm:") ? splitSpec(first.range.slice("npm:".length))[0] : (first?.name ?? "");
    const version = yaml.valueOf(yaml.find(block, "version"));
    if (!version) throw yaml.file.damaged(`the entry of ${name} has no version`, block.start);
    this.cut.keepPackage(name, version);
    for (const field of ["dependencies", "optionalDependencies"]) {
      for (const line of yaml.childrenOf(yaml.find(block, field)).values())
        this.need(line.key, yaml.valueOf(line), "", `${name}@${version}`, line.keyStart);
    }
  }

  private need(name: string, range: string, folder: string, neededBy: string, offset: number): void {
    const { cut, lock } = this;
    cut.wanted.add(name);
    const descriptor = lock.descriptors.get(keyOf(name, range, folder));
    const member = cut.memberNamed(name);
    if (descriptor) this.use(descriptor, neededBy);
    else if (member && meets(textOf(member.manifest.version), range))
      cut.keepPath(member.folder, neededBy, () => offset);
    else if (!this.resolutions.get(name)?.some(([, forced]) => lock.descriptors.has(keyOf(name, forced, ""))))
      throw lock.yaml.file.lacks(`${name}@${range}`, neededBy, offset);
  }

  private use(descriptor: Descriptor, neededBy: string): void {
    const { entry, range } = descriptor;
    const path = LOCAL.exec(range)?.[2];
    if (path !== undefined && !this.cut.keepPath(fromRoot("", path), neededBy, () => entry.block.start)) return;
    this.used.add(descriptor);
    if (!this.seen.has(entry)) this.queue.push(entry);
    this.seen.add(entry);
  }
}
