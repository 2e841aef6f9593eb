import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("recorded/", import.meta.url));

/** The folder that `File` and `Path.wildcard` see. */
export const WORKING_FOLDER = fileURLToPath(new URL("../fixtures/harbor/common", import.meta.url));

/** The result of code that raises or does not compile. */
export const FAILS = "** error";

interface Case {
  readonly code: string;
  readonly result: string;
}

interface Recording {
  readonly path: string;
  readonly cases: readonly Case[];
}

/** In each file, code is followed by a line of `#=>` and what `inspect` gave. To add a case, end it with a bare `#=>`. */
export function readRecordings(): Recording[] {
  return readdirSync(FOLDER).map((name) => ({
    path: FOLDER + name,
    cases: Array.from(readFileSync(FOLDER + name, "utf8").matchAll(/([\s\S]*?)\n#=> ?([^\n]*)\n/g), (found) => ({
      code: found[1] as string,
      result: found[2] as string,
    })),
  }));
}

export function formatCases(cases: readonly Case[]): string {
  return cases.map(({ code, result }) => `${code}\n#=> ${result}\n`).join("");
}
