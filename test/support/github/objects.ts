/** Reads and writes a repository's objects in this process. Starting git for each would be most of a test's time. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";

export interface GitObject {
  type: string;
  content: Buffer;
}

/** Names are in Latin-1, a character for each byte, since they need not be UTF-8. */
export interface TreeEntry {
  mode: string;
  name: string;
  id: string;
}

export const FOLDER = "40000";
export const SUBMODULE = "160000";

export class Objects {
  private readonly known = new Map<string, GitObject>();

  constructor(private readonly folder: string) {}

  find(id: string) {
    const found = this.known.get(id) ?? this.readLoose(id) ?? this.readPacked(id);
    if (found) this.known.set(id, found);
    return found;
  }

  read(id: string) {
    const found = this.find(id);
    if (!found) throw new Error(`there is no object ${id}`);
    return found;
  }

  write(type: string, content: Buffer) {
    const whole = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const id = createHash("sha1").update(whole).digest("hex");
    const file = this.fileOf(id);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, deflateSync(whole));
    return id;
  }

  commit(id: string) {
    const text = this.read(id).content.toString();
    const head = text.slice(0, text.indexOf("\n\n"));
    const [, name = "", email = ""] = /\nauthor (.*?) ?<(.*?)>/.exec(head) ?? [];
    const parents: string[] = head.match(/(?<=\nparent )\w+/g) ?? [];
    return { id, tree: head.slice(5, 45), parents, name, email, message: text.slice(head.length + 2) };
  }

  /** The commit and all behind it. */
  ancestry(tip: string) {
    const found = new Set([tip]);
    for (const id of found) for (const parent of this.commit(id).parents) found.add(parent);
    return found;
  }

  entries(tree: string) {
    const records = this.read(tree)
      .content.toString("latin1")
      .matchAll(/(\d+) ([^\0]+)\0(.{20})/gs);
    return [...records].map(([, mode = "", name = "", id = ""]) => ({
      mode,
      name,
      id: Buffer.from(id, "latin1").toString("hex"),
    }));
  }

  /** All below a tree but its folders, each named by its path. */
  leaves(tree: string, prefix = ""): TreeEntry[] {
    return this.entries(tree).flatMap((entry) =>
      entry.mode === FOLDER
        ? this.leaves(entry.id, `${prefix}${entry.name}/`)
        : { ...entry, name: prefix + entry.name },
    );
  }

  /** The opposite of `leaves`. */
  writeTree(leaves: TreeEntry[]): string {
    const groups = new Map<string, TreeEntry[]>();
    for (const leaf of leaves) {
      // With its slash, a folder sorts as git sorts it.
      const first = /^[^/]+\/?/.exec(leaf.name)?.[0] ?? "";
      if (!groups.has(first)) groups.set(first, []);
      groups.get(first)?.push({ ...leaf, name: leaf.name.slice(first.length) });
    }
    const records = [...groups.keys()].sort().map((first) => {
      const group = groups.get(first) ?? [];
      const { mode, id } = first.endsWith("/") ? { mode: FOLDER, id: this.writeTree(group) } : (group[0] as TreeEntry);
      return `${mode} ${first.replace("/", "")}\0${Buffer.from(id, "hex").toString("latin1")}`;
    });
    return this.write("tree", Buffer.from(records.join(""), "latin1"));
  }

  private fileOf(id: string) {
    return join(this.folder, "objects", id.slice(0, 2), id.slice(2));
  }

  private readLoose(id: string) {
    if (!existsSync(this.fileOf(id))) return undefined;
    const whole = inflateSync(readFileSync(this.fileOf(id)));
    return { type: whole.toString("ascii", 0, whole.indexOf(" ")), content: whole.subarray(whole.indexOf(0) + 1) };
  }

  private readPacked(id: string) {
    const options = { cwd: this.folder, input: `${id}\n`, maxBuffer: Number.POSITIVE_INFINITY };
    const { stdout } = spawnSync("git", ["cat-file", "--batch=%(objecttype)"], options);
    const type = stdout.toString("ascii", 0, stdout.indexOf("\n"));
    return type.endsWith("missing") ? undefined : { type, content: stdout.subarray(type.length + 1, -1) };
  }
}
