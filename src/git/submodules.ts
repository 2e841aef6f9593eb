import { join } from "node:path";
import { remember } from "../support/collections.ts";
import { MODE } from "./blob.ts";
import { statIfPresent } from "./disk.ts";
import { Repository } from "./repository.ts";
import { NULL_FILE, splitRecords, tryGit } from "./run.ts";
import type { Snapshot } from "./snapshot.ts";

/** A submodule's keys in `.gitmodules`, other than its path. Empty if it has no entry there. */
export type SubmoduleSettings = ReadonlyMap<string, string>;

const known = new WeakMap<Snapshot, ReadonlyMap<string, SubmoduleSettings>>();

/** By path in the snapshot. `.gitmodules` lies at the repository's root, which may be above the Base Project. */
export function submodulesOf(snapshot: Snapshot): ReadonlyMap<string, SubmoduleSettings> {
  return remember(known, snapshot, () => {
    const paths = snapshot.paths.filter((path) => snapshot.files.get(path)?.mode === MODE.submodule);
    if (paths.length === 0) return new Map();
    const { prefix, root } = Repository.open(snapshot.folder);
    const file = join(root, ".gitmodules");
    // git would follow a link, wherever it leads.
    const inWorkingTree = statIfPresent(file)?.isFile() ? file : NULL_FILE;
    const source = snapshot.commit ? ["--blob", `${snapshot.commit}:.gitmodules`] : ["--file", inWorkingTree];
    const sections = new Map<string, Map<string, string>>();
    for (const record of splitRecords(
      tryGit(snapshot.folder, ["config", "-z", "--list", "--no-includes", ...source]).stdout,
    )) {
      const [, name, key = "", value = "true"] = /^submodule\.([^\n]*)\.([^.\n]+)(?:\n(.*))?$/s.exec(record) ?? [];
      if (name !== undefined) remember(sections, name, () => new Map<string, string>()).set(key, value);
    }
    const settingsOf = (path: string): SubmoduleSettings => {
      const section = [...sections.values()].find((keys) => keys.get("path") === prefix + path);
      return new Map([...(section ?? [])].filter(([key]) => key !== "path"));
    };
    return new Map(paths.map((path) => [path, settingsOf(path)]));
  });
}
