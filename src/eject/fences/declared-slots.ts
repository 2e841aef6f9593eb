import { isRegularFile } from "../../git/blob.ts";
import type { BaseProject } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import { LIMITS } from "../../support/limits.ts";
import { decodeText } from "../../support/text.ts";
import { leftoversIn } from "./leftovers.ts";

const declared = new WeakMap<BaseProject, ReadonlySet<string>>();

/** The slots in all files of the Base Project. It reads them all, so ask only about a slot that an app did not meet. */
export function declaredSlots(project: BaseProject): ReadonlySet<string> {
  return remember(declared, project, () => {
    const { snapshot } = project;
    const names = new Set<string>();
    snapshot.preload(snapshot.paths);
    for (const [path, entry] of snapshot.files) {
      if (!isRegularFile(entry) || project.layout.isConfiguration(path) || entry.blob.size > LIMITS.textBytes) continue;
      const text = decodeText(entry.blob.read())?.text;
      if (!text?.includes("uniform:slot:")) continue;
      for (const { marker } of leftoversIn([path], text)) if (marker?.kind === "slot") names.add(marker.name);
    }
    return names;
  });
}
