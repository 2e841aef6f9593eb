/** The entries of `base_files` that give each file to its owners, and to no one else. */

import { HEAD_BYTES } from "../../git/blob.ts";
import type { Snapshot } from "../../git/snapshot.ts";
import { unique } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { decodeText } from "../../support/text.ts";
import { filesAt } from "../reads/project-reads.ts";
import { VERBATIM_FOLDERS } from "./shared-files.ts";
import { EVERYONE, type Sharing } from "./sharing.ts";
import type { Survey } from "./survey.ts";

type Rule = Readonly<Record<string, string | boolean>>;

export function baseFileRules(survey: Survey, sharing: Sharing): Rule[] {
  const groups = new Map([...sharing.owners.values()].map((owners) => [owners.join(), owners]));
  return [...groups.keys()].sort().flatMap((key) => {
    const isInGroup = (file: string): boolean => sharing.owners.get(file)?.join() === key;
    const when =
      key === EVERYONE
        ? undefined
        : groups
            .get(key)
            ?.map((part) => conditionFor(part, sharing))
            .join(" or ");
    return rulesFor(survey, sharing.roots, isInGroup).map((rule) => (when ? { ...rule, when } : rule));
  });
}

/** A lib may get a manifest later, and its files must then go to that app. */
function conditionFor(part: string, { apps }: Sharing): string {
  const isApp = `app.name.underscore == "${part}"`;
  return apps.includes(part) ? isApp : `app.lib_deps contains "${part}" or ${isApp}`;
}

/** Where two rules name one file, the later one decides how it is ejected. */
function rulesFor(
  { snapshot, sources }: Survey,
  roots: readonly string[],
  isWanted: (file: string) => boolean,
): Rule[] {
  const isFolder = (path: string): boolean => snapshot.under(path).length > 0;
  const covering = (paths: readonly string[]): string[] => {
    const all = unique(paths.flatMap((path) => cover(snapshot, path, isWanted)));
    const matched = new Set(
      all.filter((path) => /[*{]/.test(path) && !snapshot.has(path)).flatMap((glob) => filesAt(snapshot, glob)),
    );
    return all.filter((path) => !matched.has(path) && !all.some((outer) => path.startsWith(`${outer}/`)));
  };
  const [paths, copied] = [covering(roots), covering(VERBATIM_FOLDERS)];
  const filesOf = (some: readonly string[]): string[] => unique(some.flatMap((path) => filesAt(snapshot, path)));
  const copiedFiles = new Set(filesOf(copied));
  const transformed = paths.filter((path) => !filesAt(snapshot, path).every((file) => copiedFiles.has(file)));
  const hasDotName = (folder: string): boolean => snapshot.under(folder).some((path) => path.includes("/."));
  return [
    ...transformed.filter((path) => !isFolder(path)).map((file) => ({ file })),
    // Not cp_r: stylesheets, scripts and migrations name the Base Project too.
    ...transformed.filter(isFolder).map((folder) => ({
      file: `${folder.replace(/[[\]{}()*?]/g, "\\$&")}/**`,
      ...(hasDotName(folder) && { match_dot: true }),
    })),
    ...copied.map((path): Rule => (isFolder(path) ? { cp_r: path } : { cp: path })),
    // A copied file would keep its fences.
    ...[...copiedFiles].filter((file) => sources.of(file).hasMarker).map((file) => ({ file })),
    ...filesOf(transformed)
      .filter((file) => !copiedFiles.has(file) && isHugeText(snapshot, file))
      .map((cp) => ({ cp })),
  ];
}

/**
 * The fewest paths that stand for just the wanted files at `path`. A folder that holds anything of one app's is
 * listed entry by entry, so that what it comes to hold for the next app reaches no other.
 */
function cover(snapshot: Snapshot, path: string, isWanted: (file: string) => boolean): string[] {
  const files = filesAt(snapshot, path);
  const wanted = files.filter(isWanted);
  if (wanted.length === 0) return [];
  if (wanted.length === files.length) return [path];
  if (snapshot.under(path).length === 0) return wanted;
  const entries = unique(wanted.map((file) => `${path}/${file.slice(path.length + 1).split("/", 1)[0]}`));
  return entries.flatMap((entry) => cover(snapshot, entry, isWanted));
}

function isHugeText(snapshot: Snapshot, path: string): boolean {
  const blob = snapshot.resolve(path)?.blob;
  return !!blob && blob.size > LIMITS.textBytes && decodeText(blob.head().subarray(0, HEAD_BYTES)) !== undefined;
}
