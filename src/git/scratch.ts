import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { remember } from "../support/collections.ts";
import { failure } from "../support/problem.ts";
import { MODE, objectId } from "./blob.ts";
import { type Entry, type Listing, NO_FILES, readListing, sameEntry, splitNames, treeId } from "./listing.ts";
import { ObjectReader } from "./object-reader.ts";
import { StoredBlob } from "./object-store.ts";
import { type NewObject, packOf } from "./pack.ts";
import type { Repository } from "./repository.ts";
import { type Environment, gitEnvironment, NULL_FILE, quote } from "./run.ts";
import { startGit, streamGit } from "./stream.ts";

const CONFIG = `[core]
repositoryFormatVersion = 1
bare = true
fsync = none
attributesFile = ${NULL_FILE}
[merge]
directoryRenames = false
`;

interface PlumbingOptions {
  readonly input?: Iterable<string | Buffer>;
  /** The highest exit code that is an answer, not a failure. */
  readonly tolerates?: number;
}

/**
 * A temporary bare repository for work on one target. None of the user's settings apply in it.
 * It is no partial clone in git's eyes, so a blob that was left out is never fetched behind our back.
 */
export class ScratchRepository {
  /** Lends the Base Project's objects. A fetch must not see them: it would take them for what we have of the target. */
  readonly borrowing: Environment;
  private readonly environment: Environment;
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly added = new Set<string>();
  private unwritten: NewObject[] = [];
  private borrowed: string[] = [];
  private reader: ObjectReader | undefined;

  constructor(
    readonly folder: string,
    private readonly source: Repository,
    /** The target's own objects, if they can be read in place. */
    readonly targetObjects: string | undefined,
  ) {
    for (const name of ["objects", "refs"]) mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, "HEAD"), "ref: refs/heads/none\n");
    writeFileSync(join(folder, "config"), CONFIG);
    // Quoted, since a colon would end the path.
    const lenders = [join(source.commonFolder, "objects"), ...(targetObjects ? [targetObjects] : [])];
    this.borrowing = { GIT_ALTERNATE_OBJECT_DIRECTORIES: lenders.map(quote).join(delimiter) };
    const inherited = Object.entries(gitEnvironment()).filter(([name]) => !/^GIT_(?!EXEC_PATH$)/.test(name));
    const isolation = { GIT_CONFIG_GLOBAL: NULL_FILE, GIT_CONFIG_NOSYSTEM: "1", GIT_ATTR_NOSYSTEM: "1" };
    this.environment = { ...Object.fromEntries(inherited), ...isolation, ...this.borrowing, GIT_DIR: folder };
  }

  /** Sees the Base Project's objects too, and all that is fetched or written later. */
  get objects(): ObjectReader {
    this.reader ??= new ObjectReader(
      startGit(this.folder, ["cat-file", "--batch-command", "--buffer"], this.environment),
    );
    return this.reader;
  }

  async close(): Promise<void> {
    await this.reader?.close();
  }

  async git(args: readonly string[], { input = [], tolerates = 0 }: PlumbingOptions = {}): Promise<Buffer> {
    const { code, stdout, stderr } = await streamGit(this.folder, args, { input, environment: this.environment });
    if (code !== undefined && code <= tolerates) return stdout;
    throw failure(`git ${args[0]} failed`, { detail: stderr });
  }

  /** The files of a tree. */
  listing(tree: string): Promise<Listing> {
    return remember(this.listings, tree, () => readListing(tree, (id) => this.objects.read(id)));
  }

  /** For each commit, the paths in which it differs from the commit paired with it. One process for all. */
  async differences(pairs: ReadonlyMap<string, string>): Promise<Map<string, string[]>> {
    const input = [[...pairs].map(([commit, other]) => `${commit} ${other}\n`).join("")];
    const records = splitNames(await this.git(["diff-tree", "--stdin", "--always", "-r", "-z"], { input }));
    const differences = new Map<string, string[]>();
    let paths: string[] = [];
    for (let at = 0; at < records.length; at++) {
      const record = records[at] as string;
      if (record.startsWith(":")) paths.push(records[++at] as string);
      else paths = remember(differences, record, () => []);
    }
    return differences;
  }

  /** Queues a tree for `write`, with the contents that we supply where it differs from `known`. */
  addTree(listing: Listing, known: Listing = NO_FILES): string {
    for (const [path, entry] of listing) if (!sameEntry(entry, known.get(path))) this.addBlob(entry);
    const id = treeId(listing, (subtree, content) => this.add(subtree, { type: "tree", read: () => content }));
    this.listings.set(id, Promise.resolve(listing));
    return id;
  }

  /** Queues a commit for `write`. */
  addCommit(content: Buffer): string {
    const id = objectId("commit", content);
    this.add(id, { type: "commit", read: () => content });
    return id;
  }

  /** Writes all that is queued as one pack. */
  async write(): Promise<void> {
    this.source.objects.fetchMissing(this.borrowed);
    const objects = this.unwritten;
    [this.unwritten, this.borrowed] = [[], []];
    if (objects.length > 0) await this.git(["index-pack", "--stdin"], { input: packOf(objects) });
  }

  private addBlob({ mode, id, blob }: Entry): void {
    if (!blob || mode === MODE.submodule) return;
    if (blob instanceof StoredBlob) this.borrowed.push(id);
    else this.add(id, { type: "blob", read: () => blob.read() });
  }

  private add(id: string, object: NewObject): void {
    if (!this.added.has(id)) this.unwritten.push(object);
    this.added.add(id);
  }
}
