import { posix } from "node:path";
import type { PathFilter } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { type Location, UserError } from "../../support/problem.ts";
import { asFault, bounded } from "../eval/budget.ts";
import { expected } from "../eval/expect.ts";
import { describe } from "../eval/inspect.ts";
import { asStruct, identityOf, type Term } from "../eval/term.ts";
import type { ProjectFiles } from "../stdlib/project-files.ts";
import { regexMatches } from "../stdlib/regex.ts";

/**
 * Runs a user's code for a path. Starting the watchdog costs more than most such code, so the other files
 * of the folder are worked out in the same run. An error for one of those waits until it is asked for.
 */
export function perPath<T>(
  files: ProjectFiles,
  what: string,
  location: Location,
  work: (path: string) => T,
): (path: string) => T {
  const results = new Map<string, T>();
  const folders = new Set<string>();
  const workAhead = (folder: string): void => {
    if (folders.has(folder)) return;
    folders.add(folder);
    try {
      for (const name of files.namesIn(folder === "." ? "" : folder)) {
        const path = folder === "." ? name : `${folder}/${name}`;
        if (files.snapshot.has(path)) results.set(path, work(path));
      }
    } catch (error) {
      if (!asFault(error) && !(error instanceof UserError)) throw error;
    }
  };
  return (path) =>
    remember(results, path, () =>
      bounded(what, location, () => {
        const result = work(path);
        workAhead(posix.dirname(path));
        return result;
      }),
    );
}

/** Makes filters from exact paths and regexes. */
export class Filters {
  /** `app_lib_except` gives the same regex for every app. */
  private readonly matchers = new Map<unknown, PathFilter["matches"]>();

  constructor(private readonly files: ProjectFiles) {}

  of(pattern: Term, location: Location): PathFilter {
    if (typeof pattern === "string")
      return { label: pattern, location, roots: [pattern], matches: (path) => path === pattern };
    if (!asStruct(pattern, "Regex")) throw expected("a path or a regex", pattern);
    const label = describe(pattern);
    const matches = remember(this.matchers, identityOf(pattern), () =>
      perPath(this.files, `the regex ${label}`, location, (path) => regexMatches(pattern, path)),
    );
    return { label, location, matches };
  }
}
