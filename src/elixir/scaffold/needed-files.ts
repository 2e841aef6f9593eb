/** The files that other files need in order to build, run or be tested. */
import { posix } from "node:path";
import type { Marker } from "../../eject/fences/markers.ts";
import { MODE } from "../../git/blob.ts";
import { filesAt, findProjectReads } from "../reads/project-reads.ts";
import type { Survey } from "./survey.ts";

export interface Need {
  /** A file, a folder or a glob. */
  readonly path: string;
  readonly reader: string;
  /** The fence around the line that needs it. */
  readonly fence?: Marker;
}

/** A path that stands for so much of the project is a place to search, and not a need. */
const TOO_WIDE = /^(?:\.?|(?:lib|test|apps|config|priv)(?:\/\*.*)?|\*\*.*|(?:deps|_build|\.git|\.github)(?:\/.*)?)$/;
const PATH = String.raw`[\w.-]+(?:/[\w.-]+)*`;

/** For each kind of file: the paths that its text may name, from the project's root. */
const NAMERS: readonly (readonly [files: RegExp, named: (code: string, folder: string) => string[]])[] = [
  [/^mix\.exs$/, (code) => [...quoted(code), ...sigilWords(code)]],
  [/^(?:test|config)\/.*\.exs?$/, (code) => quoted(code).filter((path) => /^(?!lib\/).+\//.test(path))],
  [/^[^/]*Dockerfile$/, (code) => [...code.matchAll(/^(?:COPY|ADD) (?!.*--from=)(.+) \S/gm)].flatMap(wordsIn)],
  [/^(?:Makefile|Procfile|package\.json)$/, (code) => code.match(/[\w.-][\w./-]*\.(?:sh|exs|[cm]?js)\b/g) ?? []],
  [/\.(?:[cm]?[jt]sx?|s?css|svelte|vue)$|package\.json$/, (code, folder) => relative(code, folder)],
];

export function neededFiles(survey: Survey, baseName: string, readers: readonly string[]): Need[] {
  const { snapshot, sources, parser } = survey;
  const reads = parser ? findProjectReads(snapshot, parser, readers, baseName) : [];
  const needs: Need[] = reads.map(({ path, reader, line }) => ({
    path,
    reader,
    fence: sources.of(reader).fences.get(line),
  }));
  for (const reader of readers) {
    const folder = posix.dirname(reader);
    const entry = snapshot.files.get(reader);
    const paths =
      entry?.mode === MODE.link
        ? [posix.join(folder, entry.blob.read().toString())]
        : NAMERS.flatMap(([files, named]) => (files.test(reader) ? named(sources.code([reader]), folder) : []));
    needs.push(...paths.map((path) => ({ path: posix.join(path, "."), reader })));
  }
  needs.push(...namedTasks(survey, readers));
  return needs.filter(({ path }) => !TOO_WIDE.test(path) && filesAt(snapshot, path).length > 0);
}

/** The project's own Mix tasks and compilers that `mix.exs` or a script runs. */
function namedTasks({ snapshot, sources }: Survey, readers: readonly string[]): Need[] {
  const callers = readers.filter((path) => !path.includes("/") || /^(?:rel|bin)\//.test(path));
  const squeeze = (name: string): string => name.replaceAll("_", "").toLowerCase();
  const tasks = snapshot.under("lib/mix").map((path) => {
    const name = /defmodule Mix\.Tasks\.(?:Compile\.)?([\w.]+)/.exec(sources.of(path).open)?.[1];
    return { path, name: name && squeeze(name) };
  });
  return callers.flatMap((reader) => {
    const mention = reader === "mix.exs" ? /(?<=mix |[":])[a-z][\w.]*/g : /(?<=\bmix )[a-z][\w.]*/g;
    const names = new Set(sources.code([reader]).match(mention)?.map(squeeze));
    return tasks.filter(({ name }) => name && names.has(name)).map(({ path }) => ({ path, reader }));
  });
}

function quoted(code: string): string[] {
  const inQuotes = new RegExp(String.raw`(?<=")(?:run |#\{__DIR__\}/)?(${PATH})(?:/?"|/[\w.-]*#\{)`, "g");
  return [...code.matchAll(inQuotes)].map(([, path = ""]) => path);
}

function sigilWords(code: string): string[] {
  return [...code.matchAll(/(?<!files: )~w[([]([^)\]]*)/g)].flatMap(wordsIn);
}

function relative(code: string, folder: string): string[] {
  return [...code.matchAll(/["'](?:file:)?(\.\.\/[\w./-]+)["']/g)].map(([, path = ""]) => posix.join(folder, path));
}

function wordsIn([, words = ""]: RegExpExecArray): string[] {
  return words.match(/[\w.*/-]+/g) ?? [];
}
