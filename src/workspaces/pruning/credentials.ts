/** Every app gets the package manager's settings, and people keep registry tokens in those. */
import type { Edit } from "../../support/edits.ts";
import { Lines } from "../../support/lines.ts";
import type { Warn } from "../../support/problem.ts";

export const SETTINGS_WITH_CREDENTIALS = [".npmrc", ".yarnrc", ".yarnrc.yml", "bunfig.toml"];

const SECRET =
  /(?<![a-z])(?:_auth(?:Token)?|_?password|npmAuth(?:Token|Ident)|token)["']?\s*[=:\s]\s*["']?(?![\s"'=:]|\$|$)|:\/\/[^\s/:@]*:(?!\$)[^\s/@]+@/im;

/** Cuts each line with a secret that is written out. One that names a variable stays. */
export function credentialEdits(path: string, text: string, warn: Warn): Edit[] {
  const lines = new Lines(text);
  return lines.all.flatMap((line, index) => {
    if (!SECRET.test(line.trimEnd()) || /^\s*[#;](?!.*[=:])/.test(line)) return [];
    warn({
      message: "this line holds a registry's secret, so no app gets it",
      location: { path, line: index + 1 },
      hint: "take the secret from an environment variable, and replace it, since it is in git's history.",
    });
    return { start: lines.startOf(index), end: lines.startOf(index + 1), text: "" };
  });
}
