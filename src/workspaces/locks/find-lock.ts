import { configError } from "../../support/problem.ts";
import { splitSpec, textOf, valueAt } from "./fields.ts";
import type { Fields, Manager } from "./model.ts";

/** Of a manager's two files, it reads the first. */
export const LOCK_FILES: ReadonlyMap<string, Manager> = new Map([
  ["npm-shrinkwrap.json", "npm"],
  ["package-lock.json", "npm"],
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
]);

/** The path of the lock that the project installs from, if it has one. Any other lock must stay behind. */
export function findLock(has: (path: string) => boolean, root: Fields): string | undefined {
  const present = [...LOCK_FILES.keys()].filter(has);
  const declared = declaredManager(root);
  const candidates = present.filter((path) => declared === undefined || LOCK_FILES.get(path) === declared);
  const [path] = candidates;
  if (path === undefined) {
    if (present.length === 0) return undefined;
    throw configError(`the package manager is ${declared}, but the project has only ${present.join(" and ")}`, {
      location: { path: "package.json" },
      hint: `run \`${declared} install\` and commit its lock, or correct "packageManager".`,
    });
  }
  if (candidates.some((other) => LOCK_FILES.get(other) !== LOCK_FILES.get(path))) {
    throw configError(`the project has the locks of several package managers: ${candidates.join(", ")}`, {
      location: { path: "package.json" },
      hint: 'delete those that you do not use, or name yours in package.json, as in "packageManager": "pnpm@10.0.0".',
    });
  }
  if (path !== "bun.lockb") return path;
  throw configError("Bun's binary lock cannot be pruned", {
    location: { path },
    hint: "run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, commit bun.lock and delete bun.lockb.",
  });
}

function declaredManager(root: Fields): string | undefined {
  const [pinned] = splitSpec(textOf(root.packageManager));
  const name = pinned || textOf(valueAt(root, ["devEngines", "packageManager", "name"]));
  return [...LOCK_FILES.values()].find((manager) => manager === name);
}
