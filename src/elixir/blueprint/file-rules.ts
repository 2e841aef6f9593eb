import type { FileRule } from "../../project/model.ts";
import { amount, options, text } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import type { Form } from "../eval/scope.ts";
import { isTruthy } from "../eval/term.ts";
import { flatten } from "../stdlib/list.ts";
import { type ProjectFiles, projectPath } from "../stdlib/project-files.ts";
import { locationOf } from "../syntax/ast.ts";

/** `file`, `cp`, `cp_r` and `template`, which add to `rules` as they are evaluated. */
export function fileForms(files: ProjectFiles, rules: FileRule[]): [string, Form][] {
  const form =
    (kind: FileRule["kind"]): Form =>
    (call, scope) => {
      const [sources, settings = [], more] = scope.evaluateAll(call.args);
      if (sources === undefined || more !== undefined) throw raised(`${kind} takes a path, and options if any`);
      const { chmod, match_dot } = options(settings, "chmod", "match_dot");
      const location = locationOf(call.args[0] ?? call);
      for (const source of flatten([sources]).map((path) => projectPath(text(path)))) {
        const common = { source, chmod: isTruthy(chmod) ? amount(chmod ?? null) : undefined, location };
        if (kind === "cp_r" || kind === "template") rules.push({ kind, ...common });
        else rules.push({ kind, ...common, paths: expand(files, source, isTruthy(match_dot)) });
      }
      return null;
    };
  return (["file", "cp", "cp_r", "template"] as const).map((kind) => [kind, form(kind)]);
}

/** A path that `Path.wildcard` gave may hold brackets, and still names one file. */
function expand(files: ProjectFiles, source: string, matchesDot: boolean): readonly string[] {
  if (files.snapshot.has(source)) return [source];
  return files.wildcard(source, matchesDot).filter((path) => files.snapshot.has(path));
}
