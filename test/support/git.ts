import { execFileSync } from "node:child_process";
import { type Files, tempFolder, writeFiles } from "./files.ts";

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];

export function git(folder: string, ...args: string[]) {
  return execFileSync("git", [...IDENTITY, ...args], { cwd: folder, encoding: "utf8", stdio: "pipe" }).trimEnd();
}

/** Writes `files`, commits all that changed and returns the commit's id. */
export function commit(folder: string, files: Files, message = "Change files") {
  writeFiles(folder, files);
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--allow-empty", "--message", message);
  return git(folder, "rev-parse", "HEAD");
}

/** A repository with one commit on `main`. */
export function createRepository(files: Files) {
  const folder = tempFolder();
  git(folder, "init", "--quiet", "--template=", "--initial-branch=main");
  commit(folder, files, "Start");
  return folder;
}
