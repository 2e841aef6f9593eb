/** A file that cannot be read gives no findings, which must not pass for a good result. */
import { SourceMap } from "../../kind/source-map.ts";
import type { Problem } from "../../support/problem.ts";
import { templateKindOf } from "../templates/template-code.ts";
import type { AppModules, Code } from "./app-modules.ts";

const COMPILE = "compile the ejected app to check it.";

/** A file that its words rule out is not parsed, and has nothing to miss. */
export function unreadFile({ path, blob }: Code, modules: AppModules, isSuspect: boolean): Problem | undefined {
  const { reader } = modules.base;
  const scan = reader.scan(blob);
  const location = { path: modules.fileAt(path).source };
  const original = modules.ejected.project.snapshot.resolve(location.path)?.blob;
  const because = (cause: string): string => `this file is not checked, because ${cause}`;
  if (scan.isEmpty && blob.size > 0) {
    return { message: because("it is binary or too large"), location, hint: COMPILE };
  }
  if (reader.halfRead.size > 0 && [blob, original].some((one) => one && reader.halfRead.has(one.id))) {
    return {
      message: "not all the paths that this file reads are checked, because it has too many",
      location,
      hint: COMPILE,
    };
  }
  const isWanted = isSuspect || scan.mayReadFiles || scan.mayLend;
  if (!isWanted || reader.outline(blob, path)) return undefined;
  const { fault, isTooLarge } = templateKindOf(path) ? {} : reader.parse(blob);
  if (!fault || isTooLarge) {
    return {
      message: because("it is too large or too deeply nested for the parser"),
      location,
      hint: `split it, or ${COMPILE}`,
    };
  }
  return {
    message: because(`it does not parse: ${fault.cause}`),
    location: new SourceMap(modules.ejected, path).trace(fault.line).location,
    hint: `correct the syntax. If Elixir accepts it, ${COMPILE}`,
  };
}
