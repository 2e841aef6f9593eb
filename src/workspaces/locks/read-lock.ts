import { LIMITS, matchBeyond, tooMany } from "../../support/limits.ts";
import { pruneBun } from "./bun/prune.ts";
import { Cut, nameOf, type Pruner } from "./cut.ts";
import { LOCK_FILES } from "./find-lock.ts";
import { LockFile } from "./lock-file.ts";
import type { Lock, Manager, PrunedLock, Selection } from "./model.ts";
import { pruneNpm } from "./npm/prune.ts";
import { prunePnpm } from "./pnpm/prune.ts";
import { PNPM_SETTINGS, YARN_SETTINGS } from "./settings.ts";
import { pruneYarn } from "./yarn/prune.ts";

const FORMATS: Record<Manager, { readonly read: (file: LockFile) => Pruner; readonly settingsFile?: string }> = {
  npm: { read: pruneNpm },
  pnpm: { read: prunePnpm, settingsFile: PNPM_SETTINGS },
  yarn: { read: pruneYarn, settingsFile: YARN_SETTINGS },
  bun: { read: pruneBun },
};

const JSON_ENTRY = /[,[{]/g;

/** `path` comes from `findLock`. The text is read and parsed once, when the first app asks. */
export function readLock(path: string, readText: () => string): Lock {
  const manager = LOCK_FILES.get(path);
  if (!manager) throw new Error(`${path} is no lock`);
  const { read, settingsFile } = FORMATS[manager];
  let opened: { readonly file: LockFile; readonly pruner: Pruner } | undefined;

  function open(): NonNullable<typeof opened> {
    if (opened) return opened;
    const file = new LockFile(path, readText(), manager as Manager);
    const beyond = matchBeyond(LIMITS.lines, manager === "npm" || manager === "bun" ? JSON_ENTRY : /\n/g, file.text);
    if (beyond !== undefined) throw tooMany("entries", LIMITS.lines, file.place(beyond));
    file.refuseConflicts();
    opened = { file, pruner: read(file) };
    return opened;
  }

  function prune(selection: Selection): PrunedLock {
    const [{ file, pruner }, cut] = [open(), new Cut(selection)];
    const { edits, reach } = pruner(cut);
    for (const { member, neededBy, offset } of cut.strays.values()) {
      throw file.refuse(
        `${neededBy} needs the workspace package ${nameOf(member)}, which this app leaves behind`,
        offset(),
        `add ${nameOf(member)} to the app's dependencies, or run \`${manager} install\` if the lock is out of date.`,
      );
    }
    return {
      edits,
      reach,
      packages: cut.packages,
      unusedSettings: cut.unusedSettings,
      neededPaths: [...cut.neededPaths].sort(),
      unusedPatches: [...cut.patches].filter((patch) => !cut.neededPaths.has(patch)).sort(),
    };
  }

  function strays(selection: Selection): ReturnType<Lock["strays"]> {
    const cut = new Cut(selection);
    open().pruner(cut);
    return [...cut.strays.values()].map(({ member, neededBy }) => ({ member, neededBy }));
  }

  return { path, manager, settingsFile, prune, strays };
}
