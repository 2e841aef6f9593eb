/** The keys of targets with rules, and what they promise of each commit. */
import { expect } from "vitest";
import type { Setting } from "./events.ts";
import type { Stage } from "./stage.ts";

export const FOLDER = "apps/ours";
const LINTED = "chore: sync";

export function keysFor({ hasFolder, lintsTexts, commits }: Setting) {
  return {
    ...(hasFolder && { path: FOLDER }),
    ...(lintsTexts && { title: LINTED, commit_message: LINTED, sign_off: true }),
    ...(commits === "verified" ? { verified: true } : { commits }),
  };
}

/** After a run, even one that failed. */
export function expectRulesKept({ world, target, setting, pull }: Stage, status: string, secrets: RegExp) {
  const { objects } = target;
  const { commits, hasFolder, lintsTexts, hasPersonalToken } = setting;
  const hasCleanedUp =
    !["failed", "in-sync"].includes(status) && !world.warnings.some((warning) => warning.includes("temporary ref"));
  if (hasCleanedUp) expect(target.temporaryRefs()).toEqual([]);
  if (!pull) return;
  if (lintsTexts) expect(pull.title).toBe(LINTED);

  const onBase = objects.ancestry(pull.baseSha);
  for (const id of [...objects.ancestry(pull.headSha)].filter((commit) => !onBase.has(commit))) {
    const { name, message, parents } = objects.commit(id);
    const content = objects.read(id).content.toString();
    const isThroughApi = content.includes("@users.noreply.github.com>");
    if (!isThroughApi && !content.includes("\ncommitter uniform-eject ")) continue;
    expect(message).not.toMatch(secrets);
    expect([isThroughApi, content.includes("\ngpgsig ")]).toEqual(
      commits === "verified" ? [true, !hasPersonalToken] : [false, false],
    );
    const isBorrowed = !isThroughApi && name !== "uniform-eject";
    world.count(`checked: a commit is ${isThroughApi ? "made by GitHub" : isBorrowed ? "an author's" : "ours"}`);
    if (lintsTexts) expect(message).toContain(`\nSigned-off-by: ${isBorrowed ? "uniform-eject" : name} <`);
    if (lintsTexts && !isBorrowed) expect(message.split("\n")[0]).toBe(LINTED);
    if (parents.length > 1) continue;

    const [before, after] = [target.files(parents[0]), target.files(id)];
    const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
    if (hasFolder) expect(changed.filter((path) => !path.startsWith(`${FOLDER}/`))).toEqual([]);
    // An author is blamed for something, and never for reverting the target's people.
    if (isBorrowed && !message.includes("may include earlier changes")) {
      expect([commits, changed.length > 0]).toEqual(["each", true]);
      expect(changed.filter((path) => /^(drift|review)/.test(`${before[path]}`))).toEqual([]);
    }
  }
}
