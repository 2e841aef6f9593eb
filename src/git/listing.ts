import { isUtf8 } from "node:buffer";
import { remember } from "../support/collections.ts";
import { failure } from "../support/problem.ts";
import { type Blob, type FileMode, type FileTree, MODE, modeOfPermissions, objectId } from "./blob.ts";
import { splitRecords } from "./run.ts";

export interface Entry {
  readonly mode: FileMode;
  readonly id: string;
  /** The content, where it comes from us. A target's own files are known by id alone. */
  readonly blob?: Blob;
}

/** A whole tree by path. Comparing and combining listings needs no file's content. */
export type Listing = ReadonlyMap<string, Entry>;

export const NO_FILES: Listing = new Map();

/** A byte of a name that is not UTF-8 is kept as the lone surrogate this far above it. */
const RAW_BYTE = 0xdc00;
const ID_BYTES = 20;

export function listingOf(files: FileTree): Listing {
  const listing = new Map<string, Entry>();
  for (const [path, { mode, blob }] of files) listing.set(path, { mode, id: blob.id, blob });
  return listing;
}

/** The files of a tree. `read` gives the content of a tree object. */
export async function readListing(tree: string, read: (id: string) => Promise<Buffer | undefined>): Promise<Listing> {
  const listing = new Map<string, Entry>();
  const visit = async (id: string, prefix: string): Promise<void> => {
    const content = await read(id);
    if (!content) throw failure(`the git tree ${id} is missing`, { hint: "run `git fsck` in the target." });
    const folders: Promise<void>[] = [];
    for (let at = 0; at < content.length; ) {
      const [space, end] = [content.indexOf(0x20, at), content.indexOf(0, at)];
      const mode = modeOf(Number.parseInt(content.toString("latin1", at, space), 8));
      const path = prefix + decodeName(content.subarray(space + 1, end));
      at = end + 1 + ID_BYTES;
      const child = content.toString("hex", end + 1, at);
      if (mode) listing.set(path, { mode, id: child });
      else folders.push(visit(child, `${path}/`));
    }
    await Promise.all(folders);
  };
  await visit(tree, "");
  return listing;
}

/** The records of output made with `-z`, spelt as the paths of a listing are. */
export function splitNames(output: Buffer): string[] {
  return splitRecords(output.toString("latin1")).map((record) => decodeName(Buffer.from(record, "latin1")));
}

export function sameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

/** Sorted. */
export function changedPaths(before: Listing, after: Listing): string[] {
  const paths: string[] = [];
  for (const [path, entry] of after) if (!sameEntry(before.get(path), entry)) paths.push(path);
  for (const path of before.keys()) if (!after.has(path)) paths.push(path);
  return paths.sort();
}

export function sameListing(a: Listing, b: Listing): boolean {
  return a.size === b.size && changedPaths(a, b).length === 0;
}

export function filterListing(listing: Listing, keeps: (path: string) => boolean): Listing {
  return new Map([...listing].filter(([path]) => keeps(path)));
}

interface Folder extends Map<string, Entry | Folder> {}

/** git's id for the listing. `visit` is given each tree object on the way. */
export function treeId(listing: Listing, visit?: (id: string, content: Buffer) => void): string {
  const root: Folder = new Map();
  for (const [path, entry] of listing) {
    const names = toBytes(path).split("/");
    const name = names.pop() as string;
    let folder = root;
    // git sorts a folder as if its name ended in a slash.
    for (const parent of names) folder = remember(folder, `${parent}/`, () => new Map()) as Folder;
    folder.set(name, entry);
  }
  const write = (folder: Folder): string => {
    const lines = [...folder.keys()].sort().map((name) => {
      const child = folder.get(name) as Entry | Folder;
      const [label, id] =
        "id" in child ? [`${child.mode} ${name}`, child.id] : [`40000 ${name.slice(0, -1)}`, write(child)];
      return `${label}\0${Buffer.from(id, "hex").toString("latin1")}`;
    });
    const content = Buffer.from(lines.join(""), "latin1");
    const id = objectId("tree", content);
    visit?.(id, content);
    return id;
  };
  return write(root);
}

/** One character for each byte of the name, so that names sort as git sorts them. */
function toBytes(path: string): string {
  return path.replace(/[^\0-\x7f]/gu, (character) =>
    /\p{Cs}/u.test(character)
      ? String.fromCharCode(character.charCodeAt(0) - RAW_BYTE)
      : Buffer.from(character).toString("latin1"),
  );
}

/** A name in any encoding is written back unchanged. */
function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => (byte < 0x80 ? byte : RAW_BYTE + byte)));
}

/** Nothing for a folder. Old repositories have permissions that git reads as plain ones. */
function modeOf(bits: number): FileMode | undefined {
  const type = bits & 0o170000;
  if (type === 0o040000) return undefined;
  if (type === 0o100000) return modeOfPermissions(bits);
  return type === 0o120000 ? MODE.link : MODE.submodule;
}
