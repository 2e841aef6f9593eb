import { statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { remember } from "../support/collections.ts";

const found = new Map<string, string | undefined>();

/**
 * What to start for the program `name`. Nothing if it is known to be missing.
 * On Windows, Node looks in the child's working folder before PATH, and so would run a git.exe that a checkout holds.
 * NoDefaultCurrentDirectoryInExePath turns that off only in later releases of Node, so we search PATH ourselves.
 */
export function programPath(name: string): string | undefined {
  if (process.platform !== "win32") return name;
  return remember(found, name, () => findOnWindowsPath(name, process.env.PATH ?? ""));
}

/** A relative entry would lead back into the working folder. */
export function findOnWindowsPath(name: string, path: string): string | undefined {
  const folders = path.split(";").map((folder) => folder.replaceAll('"', ""));
  return folders
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => [".com", ".exe"].map((ending) => join(folder, name + ending)))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
