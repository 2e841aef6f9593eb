/** Picks the reader for a file. A file is read once for all apps, and parsed only if it may ask for what matters. */
import { posix } from "node:path";
import { type Blob, type FileEntry, isRegularFile } from "../../../git/blob.ts";
import { remember } from "../../../support/collections.ts";
import { LIMITS, withinTimeLimit } from "../../../support/limits.ts";
import { ErrorCollector, UserError } from "../../../support/problem.ts";
import { decodeText } from "../../../support/text.ts";
import { type Document, readDocument } from "../../documents/document.ts";
import { PACKAGE_JSON } from "../../locks/settings.ts";
import type { Request } from "../request.ts";
import { requestsInCode, skimCode } from "./code.ts";
import { requestsInScripts, requestsInShellFile } from "./commands.ts";
import { requestsInMarkup } from "./markup.ts";
import { isSettingsFile, requestsInSettings } from "./settings.ts";
import { requestsInStyles } from "./styles.ts";
import { isTsconfig, requestsInTsconfig } from "./tsconfig.ts";

export const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const MARKUP_FILE = /\.(?:vue|svelte|astro|mdx|html)$/;
const STYLE_FILE = /\.(?:p?css|s[ac]ss|less|styl)$/;
const SHELL_FILE = /\.(?:ba)?sh$|^\.husky\/[\w-]+$/;
/** The programs that a package manager brings along. */
const INSTALLED = /(?:^|\/)(?:\.yarn\/|\.pnp\.|node_modules\/)/;
const SETTINGS_IN_MANIFEST = /^(?:prettier|eslintConfig|babel|jest|stylelint|postcss|nx|mocha|ava)$/;

/** The watchdog costs more than reading a shorter file can. */
const LONGEST_UNWATCHED = 10_000;

type Reader = (path: string, text: string) => Request[];

interface Reading {
  /** It holds at least the modules that `exact` does. */
  readonly skimmed: readonly Request[] | undefined;
  exact?: readonly Request[];
}

const readings = new WeakMap<Blob, Map<string, Reading>>();

export function mayHoldRequests(path: string): boolean {
  return readerOf(path) !== undefined;
}

/** The requests of a file that `matters` picks. */
export function requestsIn(path: string, entry: FileEntry, matters: (request: Request) => boolean): Request[] {
  const read = readerOf(path);
  if (!read || !isRegularFile(entry)) return [];
  const { blob } = entry;
  const known = remember(readings, blob, () => new Map<string, Reading>());
  const reading: Reading = remember(known, path, () => ({
    skimmed: read === requestsInCode ? skimCode(path, textOfBlob(blob)) : undefined,
  }));
  if (reading.skimmed && !reading.skimmed.some(matters)) return [];
  reading.exact ??= readInTime(read, path, textOfBlob(blob));
  return reading.exact.filter(matters);
}

/** A file that is beyond the limits asks for nothing that we know of. It is its tool's to judge. */
function readInTime(read: Reader, path: string, text: string): Request[] {
  if (text.length <= LONGEST_UNWATCHED) return read(path, text);
  try {
    return withinTimeLimit("reading the file", { path }, () => read(path, text));
  } catch (error) {
    if (error instanceof UserError || error instanceof RangeError) return [];
    throw error;
  }
}

/** It is empty for a binary file, and for one too large to be written by hand. */
export function textOfBlob(blob: Blob): string {
  return (blob.size <= LIMITS.configBytes && decodeText(blob.read())?.text) || "";
}

/** Nothing for a broken file, which is its tool's to report. */
export function documentOf(path: string, text: string): Document | undefined {
  const isYaml = !/\.jsonc?$/.test(path) && !/^\s*[{/]/.test(text);
  return new ErrorCollector().attempt(() => readDocument(isYaml ? `${path}.yml` : path, text));
}

function readerOf(path: string): Reader | undefined {
  if (INSTALLED.test(path)) return undefined;
  if (CODE_FILE.test(path)) return requestsInCode;
  if (MARKUP_FILE.test(path)) return requestsInMarkup;
  if (STYLE_FILE.test(path)) return (_path, text) => requestsInStyles(text);
  if (SHELL_FILE.test(path)) return (_path, text) => requestsInShellFile(text);
  if (posix.basename(path) === PACKAGE_JSON || isTsconfig(path) || isSettingsFile(path)) return requestsInData;
  return path.endsWith(".json") ? requestsInOtherJson : undefined;
}

/** What a tsconfig.json extends can have any name. */
function requestsInOtherJson(path: string, text: string): Request[] {
  return /"(?:extends|compilerOptions)"\s*:/.test(text) ? requestsInData(path, text) : [];
}

function requestsInData(path: string, text: string): Request[] {
  const root = documentOf(path, text)?.root;
  if (!root) return [];
  if (posix.basename(path) !== PACKAGE_JSON)
    return isSettingsFile(path) ? requestsInSettings(path, root) : requestsInTsconfig(path, root);
  const settings = root.parts.filter(({ key }) => SETTINGS_IN_MANIFEST.test(String(key)));
  return [
    ...requestsInScripts(root, path === PACKAGE_JSON),
    ...settings.flatMap((part) => requestsInSettings(path, part)),
  ];
}
