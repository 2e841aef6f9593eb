/** The files and folders that an Elixir source reads, above all while it is compiled or loaded. */
import { posix } from "node:path";
import type { Node } from "web-tree-sitter";
import { remember } from "../../support/collections.ts";
import { startTimer } from "../../support/limits.ts";
import { membersOf, moduleAround } from "../mix/module.ts";
import { callOf, keywordValue, operandsOf } from "../mix/nodes.ts";
import { MIX_EXS } from "../mix/read-project.ts";
import { expand, realFolder } from "../stdlib/made-up-root.ts";
import { APPS, combine, expandKnown, PathFinder, type PathValue, UNKNOWN } from "./path-values.ts";
import { type Timing, timingOf } from "./timing.ts";

export interface FileRead {
  /** A file, a folder or a glob, from the project's root. It may lead out of the project. */
  readonly path: string;
  /** Set if the path is in the folder of this OTP application, which may be the project's own or a dep's. */
  readonly app?: string;
  readonly line: number;
  readonly timing: Timing;
  /** `required`: the code raises without it. `optional`: it goes on. `named`: we do not see what reads the path. */
  readonly need: "required" | "optional" | "named";
  /** Set if the module compiles the path as a template. A `glob` leaves out the ending. */
  readonly embeds?: "file" | "glob";
}

type Reader = readonly [names: string, need: FileRead["need"] | "probe", pathAt?: number];

const READERS: readonly Reader[] = [
  [String.raw`File\.(?:read|stream|open|l?stat|ls|cp|cp_r|copy)!`, "required"],
  [String.raw`Code\.(?:require|eval|compile|load)_file|EEx\.(?:eval|compile)_file`, "required"],
  [String.raw`Config\.Reader\.read!|Mix\.Config\.read!|import_config`, "required"],
  [String.raw`EEx\.function_from_file`, "required", 2],
  [String.raw`File\.(?:read|open|l?stat|ls)|:file\.(?:consult|read_file)`, "optional"],
  [String.raw`Path\.wildcard|external_resource|embed_templates`, "optional"],
  [String.raw`File\.(?:exists|regular|dir)\?`, "probe"],
  [String.raw`Path\.(?:join|expand|absname)|Application\.app_dir|:code\.priv_dir`, "named"],
];
const PATTERNS = READERS.map(([names]) => `(${names})`).join("|");
const READER = new RegExp(String.raw`(?<![\w.])(?:${PATTERNS})(?![\w!?:])`, "g");
const EMBEDDERS: Record<string, FileRead["embeds"]> = { embed_templates: "glob", "EEx.function_from_file": "file" };
const ANCHOR = /__DIR__|__ENV__\.file|app_dir|priv_dir/;

/** Cheap, and never wrongly false. */
export function mayReadFiles(text: string): boolean {
  return text.search(READER) !== -1 || text.includes("Mix.Project");
}

/** `file` is the source's own path, which `__DIR__` depends on. If time runs out, it calls `onLate` and stops. */
export function readFileReads(root: Node, file: string, onLate?: () => void): FileRead[] {
  const isLate = startTimer();
  const finders = new Map<number, PathFinder>();
  const pathsOf = (node: Node): PathValue[] => {
    const module = moduleAround(node) ?? root;
    return remember(finders, module.id, () => new PathFinder(membersOf(module), file)).pathsOf(node);
  };
  const reads: FileRead[] = [];
  const probed = new Set<string | undefined>();
  const note = (node: Node, paths: readonly PathValue[], need: FileRead["need"], timing: Timing): void => {
    const embeds = EMBEDDERS[callOf(node)?.name ?? ""];
    for (const { text, isCertain } of paths) {
      const place = placeOf(text);
      if (!place || (need === "named" && `/${file}`.startsWith(posix.join("/", place.path, "/")))) continue;
      const when = timing === "compiling" && !isCertain ? "maybe-compiling" : timing;
      reads.push({ ...place, line: node.startPosition.row + 1, timing: when, need, embeds });
    }
  };

  for (const match of root.text.matchAll(READER)) {
    if (isLate()) {
      onLate?.();
      break;
    }
    const call = callAt(root, root.startIndex + match.index, match[0]);
    if (!call) continue;
    const [, need, pathAt = 0] = READERS[match.slice(1).findIndex(Boolean)] as Reader;
    const [whole, args] = [call.whole, callOf(call.whole)?.args ?? []];
    const argument = need === "named" ? whole : args[pathAt];
    if (!argument || (need === "named" && !isOutermostAnchored(whole))) continue;
    const folder = folderOf(match[0], args[1], file, pathsOf);
    const paths = combine([pathsOf(argument), folder], expandKnown);
    if (need === "probe") for (const { text } of paths) probed.add(placeOf(text)?.path);
    else
      note(
        call.own,
        paths,
        need === "optional" && isMatchedOk(whole) ? "required" : need,
        timingOf(whole, file === MIX_EXS),
      );
  }
  if (file === MIX_EXS) for (const path of pathDeps(root)) note(path, pathsOf(path), "required", timingOf(path, true));

  const isRead = new Set(reads.filter(({ need }) => need !== "named").map(({ path }) => path));
  return reads
    .filter(({ need, path }) => need !== "named" || !isRead.has(path))
    .map((read) => (probed.has(read.path) && read.need === "required" ? { ...read, need: "optional" } : read));
}

/** The call to `name` that starts at `offset`, if that is code. `whole` includes what is piped into it. */
function callAt(root: Node, offset: number, name: string): { own: Node; whole: Node } | undefined {
  const own = root.namedDescendantForIndex(offset, offset + name.length)?.parent;
  if (own?.type !== "call" || own.childForFieldName("target")?.text !== name) return undefined;
  const isPipedInto = operandsOf(own.parent, "|>")?.[1].id === own.id;
  return { own, whole: isPipedInto ? (own.parent as Node) : own };
}

/** The folder that a relative path starts from. */
function folderOf(name: string, second: Node | undefined, file: string, of: (node: Node) => PathValue[]): PathValue[] {
  if (name.startsWith("Code.") && second) return of(second);
  const own = expand(posix.dirname(file));
  if (name !== "embed_templates") return [{ text: name === "import_config" ? own : ".", isCertain: true }];
  const root = keywordValue(second, "root");
  return root ? combine([of(root)], (path) => expandKnown(path, own)) : [{ text: own, isCertain: true }];
}

/** A whole path that starts from the source's or an application's folder, and so can only be the project's. */
function isOutermostAnchored(path: Node): boolean {
  const outer = path.parent?.type === "arguments" ? path.parent.parent : path.parent;
  return ANCHOR.test(path.text) && !/^(?:Path|File)\./.test(callOf(outer)?.name ?? "");
}

/** As in `{:ok, text} = File.read(path)`. */
function isMatchedOk(call: Node): boolean {
  return /^\{\s*:ok\b/.test(operandsOf(call.parent, "=")?.[0].text ?? "");
}

function pathDeps(root: Node): Node[] {
  return root
    .descendantsOfType("tuple")
    .flatMap((tuple) => (tuple.firstNamedChild?.type === "atom" && keywordValue(tuple, "path")) || []);
}

/** Nothing for a path that is not the project's, or of which too little is known. */
function placeOf(text: string): Pick<FileRead, "path" | "app"> | undefined {
  const absolute = expandKnown(text);
  const [app, ...rest] = absolute.startsWith(APPS) ? absolute.slice(APPS.length).split("/") : [];
  const path = app === undefined ? realFolder(absolute) : rest.join("/");
  const [first = ""] = path.split("/");
  if (/^[.~]?$/.test(first) || first.includes(UNKNOWN) || app?.includes(UNKNOWN)) return undefined;
  return { path: path.replace(/(?<=\/)\0$/, "**").replace(/\0+/g, "*"), ...(app && { app }) };
}
