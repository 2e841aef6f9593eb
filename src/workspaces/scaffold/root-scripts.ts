/** Gives the files that the root's scripts run to the packages that keep those scripts. */
import { posix } from "node:path";
import { textOfBlob } from "../imports/read/requests-in.ts";
import { fieldsAt, rangesIn, textOf } from "../locks/fields.ts";
import type { Member } from "../locks/model.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import { Mentions } from "../pruning/mentions.ts";
import { isRootFile } from "../pruning/root-files.ts";
import { pruneScripts } from "../pruning/scripts.ts";
import type { Need } from "./needs.ts";
import type { Sharing } from "./sharing.ts";

/** As in `pnpm -w run build` or `yarn run -T build`. */
const CALLS_THE_ROOT = /\b(?:pnpm|yarn)(?: run)? (?:-w|--workspace-root|-T|--top-level)(?: run)? ([\w:.-]+)/g;

export function shareRootScripts(sharing: Sharing): void {
  const { finder, survey } = sharing;
  const { members, root } = survey.workspace;
  const scripts = new Map(rangesIn(root.manifest, "scripts"));
  const ownScripts = members.flatMap(({ manifest }) => Object.values(fieldsAt(manifest.scripts)).map(textOf));
  const called = new Set(Array.from(ownScripts.join("\n").matchAll(CALLS_THE_ROOT), ([, name]) => name));

  /** Gives what an app with this package would run, and returns the rest. */
  function giveTo(wanted: readonly Need[], member?: Member): Need[] {
    const kept = member ? sharing.packagesOf(member) : sharing.packagesOf();
    const mentions = new Mentions(survey.shareWith(kept));
    const pruned = pruneScripts(scripts, mentions);
    const speaksOfOthers = (file: string): boolean => {
      const blob = survey.snapshot.resolve(file)?.blob;
      if (isRootFile(file)) return false;
      return (
        finder.appsNamedIn(file, true).some((app) => !kept.has(app)) ||
        mentions.speaksOfLeft(`${file} ${blob ? textOfBlob(blob) : ""}`)
      );
    };
    return wanted.filter((need) => {
      const { script = "", text, strength } = need.request;
      if (pruned.get(script)?.includes(posix.basename(text)) === false) return true;
      const needs = finder.follow([need]);
      const isHad = (file: string): boolean => sharing.general.files.has(file);
      const isHarmless =
        [...needs.members.keys()].every((lib) => kept.has(lib)) &&
        needs.barred.size === 0 &&
        ![...needs.files].some((file) => !isHad(file) && speaksOfOthers(file));
      // What a build does without, such as a release script, must not bring or name anything more.
      if (strength !== "needed" && !called.has(script)) {
        if (isHarmless) sharing.give({ ...needs, members: new Map() }, member);
        return !isHarmless;
      }
      sharing.give(needs, member);
      return false;
    });
  }

  const inScripts = finder.of(PACKAGE_JSON).filter(({ request }) => request.script !== undefined);
  const waiting = giveTo(inScripts);
  if (waiting.length === 0) return;
  const given = new Map<Member, Need[]>();
  for (const [member, packages] of sharing.smallestFirst()) {
    const had = new Set([...packages].flatMap((lib) => given.get(lib) ?? []));
    const wanted = waiting.filter((need) => !had.has(need));
    const rest = wanted.length > 0 ? giveTo(wanted, member) : [];
    given.set(
      member,
      wanted.filter((need) => !rest.includes(need)),
    );
  }
}
