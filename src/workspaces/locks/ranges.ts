import satisfies from "semver/functions/satisfies.js";
import maxSatisfying from "semver/ranges/max-satisfying.js";
import validRange from "semver/ranges/valid.js";

/** Prereleases count, as they do when a package manager weighs a workspace package or an extension. */
export function meets(version: string, range: string): boolean {
  return range === "*" || range === "" || satisfies(version, range, { loose: true, includePrerelease: true });
}

export function highestMeeting(versions: string[], range: string): string | undefined {
  return maxSatisfying(versions, range) ?? undefined;
}

export function isRange(range: string): boolean {
  return validRange(range, true) !== null;
}
