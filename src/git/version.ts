import { failure } from "../support/problem.ts";
import { git } from "./run.ts";

let banner: string | undefined;

/** `merge-tree --write-tree` came with 2.38. Gives the version. */
export function requireRecentGit(folder: string): string {
  banner ??= git(folder, ["version"]).toString();
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(banner) ?? [];
  if (Number(major) < 2 || (Number(major) === 2 && Number(minor) < 38)) {
    throw failure(`git ${version} is too old`, { hint: "install git 2.38 or later and put it on PATH." });
  }
  return version ?? "";
}
