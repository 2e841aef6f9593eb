import { posix } from "node:path";
import type { Snapshot } from "../../git/snapshot.ts";
import { remember, unique } from "../../support/collections.ts";
import { escapeRegExp } from "../../support/text.ts";
import { compareText } from "../eval/compare.ts";
import { raised, unsupported } from "../eval/fault.ts";
import { HOME, realFolder } from "./made-up-root.ts";

const WILDCARD = /[*?[{\\]/;

/** The path as the snapshot spells it. The root is the empty name. */
export function projectPath(path: string): string {
  const normal = posix.normalize(realFolder(path));
  if (path.startsWith(HOME) || /^(\/|\.\.(\/|$))/.test(normal))
    throw unsupported(`the path "${path}", which leaves the Base Project,`);
  return normal.replace(/\/$/, "").replace(/^\.$/, "");
}

/** All that Elixir code can see of a file system. */
export class ProjectFiles {
  /** The files whose content has been used. */
  readonly used = new Set<string>();
  /** The files of which only some statements have been used, each with the words of those. */
  readonly passages = new Map<string, string>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly expansions = new Map<string, readonly string[]>();

  constructor(readonly snapshot: Snapshot) {}

  read(path: string): string {
    this.used.add(path);
    return this.snapshot.readText(path);
  }

  isFolder(path: string): boolean {
    return this.namesIn(path).length > 0;
  }

  exists(path: string): boolean {
    return this.snapshot.has(path) || this.isFolder(path);
  }

  /** The files and folders directly inside `folder`. */
  namesIn(folder: string): readonly string[] {
    return remember(this.listings, folder, () => {
      const from = folder === "" ? 0 : folder.length + 1;
      const nameOf = (path: string): string => path.slice(from).split("/", 1)[0] as string;
      return unique(this.snapshot.under(folder).map(nameOf)).sort(compareText);
    });
  }

  /** As `Path.wildcard` has it: folders count, and after the first wildcard no name may start with a dot. */
  wildcard(pattern: string, matchesDot: boolean): readonly string[] {
    return remember(this.expansions, `${matchesDot}:${pattern}`, () => {
      const segments = projectPath(pattern).split("/");
      const first = segments.findIndex((segment) => WILDCARD.test(segment));
      if (first === -1) return this.exists(projectPath(pattern)) ? [projectPath(pattern) || "."] : [];
      const children = (folder: string): string[] =>
        (this.snapshot.has(folder) ? [] : this.namesIn(folder))
          .filter((name) => matchesDot || !name.startsWith("."))
          .map((name) => (folder === "" ? name : `${folder}/${name}`));
      const below = (folder: string): string[] => children(folder).flatMap((child) => [child, ...below(child)]);
      let paths = [segments.slice(0, first).join("/")];
      for (const [at, segment] of segments.slice(first).entries()) {
        if (segment === "**") {
          paths = unique([...(first + at === segments.length - 1 ? [] : paths), ...paths.flatMap(below)]);
        } else {
          const matcher = segmentMatcher(segment);
          paths = paths.flatMap(children).filter((path) => matcher.test(posix.basename(path)));
        }
      }
      return paths.sort(compareText);
    });
  }
}

function segmentMatcher(segment: string): RegExp {
  let isInBraces = false;
  const source = segment.replace(/\\(.)|\[(\]?[^\]]*)\]|\*+|./gsu, (sign, escaped?: string, set?: string) => {
    if (escaped !== undefined) return escapeRegExp(escaped);
    if (set !== undefined) return `[${set.replace(/[\\^[\]]/g, "\\$&")}]`;
    if (sign.startsWith("*")) return ".*";
    if (sign === "?") return ".";
    if (sign === "," && isInBraces) return "|";
    if (sign !== (isInBraces ? "}" : "{")) return escapeRegExp(sign);
    isInBraces = !isInBraces;
    return isInBraces ? "(?:" : ")";
  });
  try {
    return new RegExp(`^${source}$`, "su");
  } catch {
    throw raised(`bad wildcard "${segment}"`, "a { must be closed before the next /, and a range must run upwards.");
  }
}
