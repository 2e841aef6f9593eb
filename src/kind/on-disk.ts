/** Looks at folders before any snapshot exists. What cannot be read counts as absent. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { LIMITS } from "../support/limits.ts";
import { decodeText } from "../support/text.ts";

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function fileMatches(path: string, pattern: RegExp): boolean {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LIMITS.configBytes) return false;
    return pattern.test(decodeText(readFileSync(path))?.text ?? "");
  } catch {
    return false;
  }
}
