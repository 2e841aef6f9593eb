/** What `init` leaves to a person. */
import { unique } from "../../support/collections.ts";
import { textOfBlob } from "../imports/read/requests-in.ts";
import { LOCK_FILES } from "../locks/find-lock.ts";
import { isRootFile } from "../pruning/root-files.ts";
import { isStandardFile } from "../standard-files.ts";
import type { Sharing } from "./sharing.ts";

const MOST_LISTED = 12;

export function findDoubts(sharing: Sharing): string[] {
  return [...sharing.doubts, ...namedApps(sharing), ...unshipped(sharing)];
}

export function listOf(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return more > 1 ? `${items.slice(0, MOST_LISTED).join(", ")} and ${more} more` : items.join(", ");
}

/** Pruning takes names out of the root's JSON and YAML files that it knows, and out of no others. */
function namedApps(sharing: Sharing): string[] {
  const { snapshot, workspace } = sharing.survey;
  const grants = [
    { files: [".gitignore", ...sharing.general.files], own: sharing.packagesOf() },
    ...workspace.members.map((member) => ({
      files: [...sharing.grantOf(member).files],
      own: sharing.packagesOf(member),
    })),
  ];
  const found = grants.flatMap(({ files, own }) =>
    files.flatMap((file) => {
      const blob = isRootFile(file) ? undefined : snapshot.resolve(file)?.blob;
      if (!blob) return [];
      const othersIn = (text: string, isPath: boolean): string =>
        listOf(sharing.finder.appsNamedIn(text, isPath).flatMap((app) => (own.has(app) ? [] : app.folder)));
      const [inPath, inText] = [othersIn(file, true), othersIn(textOfBlob(blob), false)];
      return [
        inPath &&
          `${file} is named after ${inPath}, and other apps get it, since their files need it. If it is not for them, move its rule to that app.`,
        inText &&
          `${file} names ${inText}, and other apps get it. To hide that from them, put those lines in a uniform:app fence.`,
      ].filter(Boolean);
    }),
  );
  return unique(found);
}

function unshipped(sharing: Sharing): string[] {
  const { snapshot, workspace } = sharing.survey;
  const grants = [sharing.general, ...workspace.members.map((member) => sharing.grantOf(member))];
  const shipped = new Set(grants.flatMap(({ files }) => [...files]));
  const isLeft = (file: string): boolean =>
    !shipped.has(file) &&
    !workspace.ownerOf(file) &&
    !isStandardFile(file) &&
    !LOCK_FILES.has(file) &&
    !/^(?:\.github|\.yarn|patches)\/|^\.gitattributes$/.test(file);
  const entries = unique(snapshot.paths.filter(isLeft).map((file) => file.replace(/\/.*/s, "/")));
  const described = entries.map((entry) =>
    snapshot.under(entry.slice(0, -1)).every(isLeft) ? entry : `some of ${entry}`,
  );
  return entries.length === 0
    ? []
    : [`No app gets ${described.join(", ")}. List under base_files what every app should have, such as a license.`];
}
