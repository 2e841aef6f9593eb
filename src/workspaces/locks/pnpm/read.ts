import { splitSpec } from "../fields.ts";
import type { LockFile } from "../lock-file.ts";
import { type Block, BlockText } from "../syntax/blocks.ts";

export interface PnpmLock {
  readonly file: LockFile;
  readonly yaml: BlockText;
  readonly version: 6 | 9;
  readonly importers: ReadonlyMap<string, Block>;
  /** What is downloaded. */
  readonly packages: ReadonlyMap<string, Block>;
  /** Each package with its deps, once for each choice of peers. In version 6 these are the `packages`. */
  readonly snapshots: ReadonlyMap<string, Block>;
}

export const IMPORTER_FIELDS = new Map([
  ["dependencies", "prod"],
  ["optionalDependencies", "optional"],
  ["devDependencies", "dev"],
] as const);

export function readPnpmLock(file: LockFile): PnpmLock {
  // pnpm 11 puts a document about its own installation first.
  const separator = [...file.text.matchAll(/^---[ \r]*\n/gm)].at(-1);
  const yaml = new BlockText(file, "yaml", separator ? separator.index + separator[0].length : 0);
  const stated = yaml.valueOf(yaml.find(yaml.top, "lockfileVersion"));
  const version = /^6(?:\.[01])?$/.test(stated) ? 6 : /^9(?:\.0)?$/.test(stated) ? 9 : undefined;
  if (!version)
    throw file.unknownVersion(stated, "6 and 9", "run `pnpm install` with pnpm 8 to 11, and commit the lock.");
  const section = (key: string): ReadonlyMap<string, Block> => yaml.childrenOf(yaml.find(yaml.top, key));
  const snapshots = section(version === 9 ? "snapshots" : "packages");
  return { file, yaml, version, importers: section("importers"), packages: section("packages"), snapshots };
}

export function importerKey(folder: string): string {
  return folder || ".";
}

/** A reference is a version, or a whole key where the name does not follow from the dep's. */
export function snapshotOf({ snapshots, version }: PnpmLock, name: string, reference: string): Block | undefined {
  return snapshots.get(`${version === 6 ? "/" : ""}${name}@${reference}`) ?? snapshots.get(reference);
}

/** A key without its peers and its patch, which follow it in brackets. */
export function bareKey(key: string): string {
  let [end, depth] = [key.length, 0];
  for (let at = end - 1; at >= 0 && (depth > 0 || key[at] === ")"); at--) {
    if (key[at] === ")") depth++;
    else if (key[at] === "(" && --depth === 0) end = at;
  }
  return key.slice(0, end);
}

export interface Identity {
  readonly name: string;
  readonly version: string;
  /** Of a tarball or a folder in the project. */
  readonly path: string | undefined;
}

export function identify({ yaml, packages, version: format }: PnpmLock, snapshot: Block): Identity {
  const key = bareKey(snapshot.key);
  const [name, source] = format === 9 || key.startsWith("/") ? splitSpec(key.replace(/^\//, "")) : ["", key];
  if (/^\d+\./.test(source)) return { name, version: source, path: undefined };
  const entry = format === 9 ? packages.get(key) : snapshot;
  return {
    name: yaml.valueOf(yaml.find(entry, "name")) || name,
    version: yaml.valueOf(yaml.find(entry, "version")),
    path: source.startsWith("file:") ? source.slice("file:".length) : undefined,
  };
}
