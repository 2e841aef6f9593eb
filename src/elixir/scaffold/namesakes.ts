/** Files outside a folder of lib/ that are named after it, such as `priv/desk/` and `lib/desk.ex` for `lib/desk/`. */
import { folderFiles } from "../load/layout.ts";
import { topFilesOf } from "./shared-files.ts";
import type { Survey } from "./survey.ts";

/** Tools find these by their names, whatever a lib is called. */
const CONVENTIONAL = new Set(
  "app bin config css dev fixtures gettext js migrations mix overlays prod repo runtime src static support test vendor".split(
    " ",
  ),
);

/** Gives the part for each of `files` that is named after one, unless a file that every app gets names its path. */
export function findNamesakes(
  { snapshot, sources }: Survey,
  parts: readonly string[],
  files: readonly string[],
): Map<string, string> {
  const named = new Map<string, string>();
  for (const file of files) {
    const part = parts.find((name) => topFilesOf(name).includes(file)) ?? namesakeOf(file, parts);
    if (part !== undefined) named.set(file, part);
  }
  if (named.size === 0) return named;
  const ofBase = snapshot.foldersIn("lib").flatMap((name) => (parts.includes(name) ? [] : folderFiles(snapshot, name)));
  const common = sources.code(["mix.exs", ...ofBase, ...files.filter((file) => !named.has(file))]);
  return new Map([...named].filter(([file, part]) => !mentionsOf(file, part).some((text) => common.includes(text))));
}

export function namesakeOf(path: string, parts: readonly string[]): string | undefined {
  return stemsOf(path).find((stem, index) => index > 0 && parts.includes(stem) && !CONVENTIONAL.has(stem));
}

function mentionsOf(file: string, part: string): string[] {
  if (topFilesOf(part).includes(file)) return [];
  const [above, name, below] = file.split("/").slice(stemsOf(file).indexOf(part, 1) - 1);
  return [`${above}/${part}`, `./${part}`, below === undefined ? `"${name}"` : `${part}/${below}`];
}

/** Phoenix's generators write `test/support/fixtures/desk_fixtures.ex` for the context `desk`. */
function stemsOf(path: string): string[] {
  const stems = path.split("/").map((name) => name.split(".")[0] ?? "");
  return path.startsWith("test/") ? stems.map((stem) => stem.replace(/_(?:fixtures?|factory)$/, "")) : stems;
}
