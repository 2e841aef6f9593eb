/** The grammars of a workspace's files, for telling whether one still parses in an app. */
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { brokenSyntax, type Grammar } from "../../kind/broken-syntax.ts";
import { remember } from "../../support/collections.ts";
import { Lines } from "../../support/lines.ts";
import { ErrorCollector, type Problem } from "../../support/problem.ts";
import { readDocument } from "../documents/document.ts";
import { isFixture } from "../imports/imports.ts";
import { scriptsIn } from "../imports/read/markup.ts";
import { CODE_FILE, textOfBlob } from "../imports/read/requests-in.ts";
import { type Fault, faultInCode } from "../imports/read/syntax.ts";
import { isTsconfig } from "../imports/read/tsconfig.ts";
import { LOCK_FILES } from "../locks/find-lock.ts";

/** By path and content, since many apps get the same cut. */
const faults = new Map<string, ReturnType<Grammar["faultIn"]>>();

export function brokenSyntaxIn(ejected: EjectedApp, path: string): Problem | undefined {
  const [name, find] = languageOf(path) ?? [];
  if (name === undefined || !find) return undefined;
  const faultInText = (text: string): ReturnType<Grammar["faultIn"]> => {
    const fault = find(path, text);
    return fault && { cause: fault.cause, line: new Lines(text).indexAt(fault.offset) + 1 };
  };
  return brokenSyntax(ejected, path, {
    name,
    ends: "brackets",
    faultIn: (blob) => remember(faults, `${path}\0${blob.id}`, () => faultInText(textOfBlob(blob))),
    parses: (text) => !find(path, text),
  });
}

/** A tsconfig.json that is broken in the Base Project too. Its aliases are unknown, so imports may go unchecked. */
export function unreadableTsconfig(ejected: EjectedApp, path: string): Problem | undefined {
  const blob = isTsconfig(path) && !isFixture(path) ? ejected.project.snapshot.resolve(path)?.blob : undefined;
  const text = blob ? textOfBlob(blob) : "";
  const errors = new ErrorCollector();
  errors.attempt(() => readDocument(path, text));
  const found = errors.joined()?.problem;
  return found && { ...found, hint: "correct it. Until then, imports that go through its `paths` are not checked." };
}

function languageOf(path: string): [string, (path: string, text: string) => Fault | undefined] | undefined {
  if (CODE_FILE.test(path)) return [/tsx?$/.test(path) ? "TypeScript" : "JavaScript", faultInCode];
  if (/\.(?:vue|svelte|astro)$/.test(path)) return ["code", faultInScripts];
  return /\.jsonc?$/.test(path) && !LOCK_FILES.has(path) ? ["JSON", faultInJson] : undefined;
}

function faultInScripts(path: string, text: string): Fault | undefined {
  for (const { name, text: code, offset } of scriptsIn(path, text)) {
    const fault = faultInCode(name, code);
    if (fault) return { ...fault, offset: offset + fault.offset };
  }
  return undefined;
}

/** Comments are let pass, since a fence is one. */
function faultInJson(path: string, text: string): Fault | undefined {
  const errors: ParseError[] = [];
  const allowTrailingComma = isTsconfig(path) || /\.jsonc$|(?:^|\/)(?:\.vscode\/.*|turbo\.json)$/.test(path);
  try {
    parse(text, errors, { allowTrailingComma });
  } catch {
    return { offset: 0, cause: "it nests too deep" };
  }
  const [first] = errors;
  return (
    first && {
      offset: first.offset,
      cause: printParseErrorCode(first.error)
        .replace(/(?<=.)(?=[A-Z])/g, " ")
        .toLowerCase(),
    }
  );
}
