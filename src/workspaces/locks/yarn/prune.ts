import type { Pruner } from "../cut.ts";
import type { LockFile } from "../lock-file.ts";
import { pruneBerry } from "./berry.ts";
import { pruneClassic } from "./classic.ts";

export function pruneYarn(file: LockFile): Pruner {
  if (/^"?__metadata"?:/m.test(file.text)) return pruneBerry(file);
  const version = /^# yarn lockfile v(\d+)/m.exec(file.text)?.[1] ?? "1";
  if (version === "1") return pruneClassic(file);
  throw file.unknownVersion(
    version,
    "those of Yarn 1 to 4",
    "run `yarn install` with one of them, and commit the lock.",
  );
}
