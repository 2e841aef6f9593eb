/** What `init` had to guess, each with what to do if the guess is wrong. */

import { holdsName } from "../../project/claims.ts";
import { spell } from "../../project/names.ts";
import { unique } from "../../support/collections.ts";
import { firstFew } from "../../support/text.ts";
import { isConfigurationFile } from "../load/layout.ts";
import { isBaseLib, VERBATIM_FOLDERS } from "./shared-files.ts";
import { EVERYONE, type Sharing } from "./sharing.ts";
import type { Survey } from "./survey.ts";

const MOST_LISTED = 12;
/** What describes or runs the Base Project's repository, and that no app is expected to get. */
const HOUSEKEEPING = /^(?:\.git\w*|\.github\/|[^/]+\.md|LICENSE\w*|deps\/|_build\/)$/;

export function findDoubts(survey: Survey, baseName: string, sharing: Sharing): string[] {
  const { deps, crossings, shipped, apps, owners } = sharing;
  const isForEveryone = (file: string): boolean =>
    owners.get(file)?.[0] === EVERYONE || deps.always.libs.some((lib) => file.startsWith(`lib/${lib}/`));
  const isNamedForApp = (file: string): boolean => {
    const words = `_${file.replace(/[/.-]/g, "_")}_`;
    return apps.some((app) => words.includes(`_${app}_`));
  };
  const isCopied = (file: string): boolean => VERBATIM_FOLDERS.some((folder) => file.startsWith(`${folder}/`));
  const doubts: (readonly [items: readonly string[], about: string, advice: string])[] = [
    [
      deps.always.libs.filter((lib) => !isBaseLib(lib, baseName)),
      "Every app gets these libs, because shared code names them",
      "If one is to be an app, or optional, fence those lines and take it out of deps.always.",
    ],
    [
      shipped.filter((file) => isForEveryone(file) && isNamedForApp(file)),
      "Every app gets these files, though they are named after one",
      "If they are that app's alone, move them to its folder and fence the lines that name them.",
    ],
    [
      unique(crossings.map(({ reader, path }) => `${reader} needs ${path}`)),
      "No rule gives out files from the folder of another app or lib",
      "Add that lib to lib_deps, or fence the line.",
    ],
    [
      leftOut(survey, shipped),
      "No app gets these, since nothing was seen to need them",
      "Add to base_files what apps need.",
    ],
    [
      deps.unnamedMixes,
      "Every app gets these Mix deps, though no code was seen to name them",
      "Move those that only some apps need to their mix_deps.",
    ],
    [
      deps.appsMixes,
      "Every app gets these Mix deps, though only the apps' own code names them",
      "Move each to the mix_deps of the apps that need it.",
    ],
    [
      shipped.filter((file) => isCopied(file) && holdsName(survey.sources.of(file).open, spell(baseName))),
      "These files name the project, and are copied unchanged",
      "To have one renamed, add a `file` rule for it after the `cp_r` rule.",
    ],
    [
      baseName.includes("_") ? [] : [baseName],
      "The base name is one word, and is renamed also where it means something else",
      "List such texts under rename.keep.",
    ],
  ];
  return doubts.flatMap(([items, about, advice]) =>
    items.length > 0 ? `${about}: ${firstFew(items, MOST_LISTED)}. ${advice}` : [],
  );
}

/** The outermost files and folders of which nothing is ejected. */
function leftOut({ snapshot }: Survey, shipped: readonly string[]): string[] {
  const entriesTo = (path: string): string[] =>
    path.split(/(?<=\/)/).map((_name, index, names) => names.slice(0, index + 1).join(""));
  const reached = new Set(shipped.flatMap(entriesTo));
  const outermost = snapshot.paths
    .filter((path) => !isConfigurationFile(path))
    .flatMap((path) => entriesTo(path).find((entry) => !reached.has(entry)) ?? []);
  const isCode = (entry: string): number => Number(/^(?:lib|test)\//.test(entry));
  return unique(outermost)
    .filter((entry) => !HOUSEKEEPING.test(entry))
    .sort((a, b) => isCode(b) - isCode(a) || Number(a.startsWith(".")) - Number(b.startsWith(".")));
}
