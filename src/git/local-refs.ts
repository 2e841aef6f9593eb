/** The branches of a repository on this machine, read from its files: asking git would start three processes. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

export interface Refs {
  /** The tip of each branch, by its short name. */
  readonly branches: ReadonlyMap<string, string>;
  /** The branch that HEAD names, if that is known. In an empty repository, it does not exist yet. */
  readonly head: string | undefined;
}

/** Nothing if they are stored in any but the plain way of gitrepository-layout(5), or change while they are read. */
export function readLocalRefs(gitFolder: string): Refs | undefined {
  const read = (path: string): string => readFileSync(join(gitFolder, path), "utf8");
  try {
    // In this order, because git packs a ref before it removes its file.
    const loose = readdirSync(join(gitFolder, "refs/heads"), { recursive: true, encoding: "utf8" })
      .filter((name) => !name.endsWith(".lock") && statSync(join(gitFolder, "refs/heads", name)).isFile())
      .map((name) => [name.replaceAll(sep, "/"), read(join("refs/heads", name)).trim()] as const);
    const lines = existsSync(join(gitFolder, "packed-refs")) ? read("packed-refs") : "";
    const packed = [...lines.matchAll(/^(\w+) refs\/heads\/(.+)$/gm)].map(
      ([, id = "", name = ""]) => [name, id] as const,
    );
    const branches = new Map([...packed, ...loose]);
    const head = /^ref: refs\/heads\/(.+)$/m.exec(read("HEAD"))?.[1];
    if (head === undefined || ![...branches.values()].every((id) => /^[0-9a-f]{40}$/.test(id))) return undefined;
    return { branches, head: branches.has(head) ? head : undefined };
  } catch {
    return undefined;
  }
}
