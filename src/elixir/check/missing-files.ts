/** The files that an app's code reads, and that stay behind or land on another path. */
import { posix } from "node:path";
import { globTest } from "../../project/globs.ts";
import { preservedBy } from "../../project/preserve.ts";
import { ErrorCollector } from "../../support/problem.ts";
import type { FileRead } from "../reads/file-reads.ts";
import { filesAt, isGlob, patternOf } from "../reads/project-reads.ts";
import type { AppModules, Code } from "./app-modules.ts";
import { whyNotChosen } from "./how-to-get.ts";
import type { Consequence, Lack } from "./lack.ts";
import type { AppPackages } from "./packages.ts";

/** Mix loads these for every build, besides what it compiles. */
const LOADED = /^(?:mix|config\/(?:config|dev))\.exs$/;

export function missingFiles(code: Code, modules: AppModules, packages: AppPackages): Lack[] {
  const { path, blob } = code;
  const { project, app } = modules.ejected;
  const { reader } = modules.base;
  if (!reader.scan(blob).mayReadFiles) return [];
  const { source } = modules.fileAt(path);
  const original = project.snapshot.resolve(source);
  const before = original ? reader.reads(original.blob, source) : [];
  // Its source is read once for all apps, and mostly names no path that we can work out.
  if (before.length === 0 && !modules.isEdited(path)) return [];

  const after = reader.reads(blob, path);
  return after.flatMap((read, index) => {
    const consequence = consequenceOf(read, path, modules);
    const dep = read.app ?? /^deps\/(\w+)/.exec(read.path)?.[1];
    const isOwn = dep === undefined || dep === (packages.mix?.project.name ?? app.id);
    const verb = read.need === "named" ? "names" : "reads";
    // The reads are in the same order unless some are cut, and a file that has moved reads elsewhere.
    const earlier = before.length === after.length ? before.slice(index, index + 1) : before.filter(isLike(read));
    const lack = !isOwn
      ? packages.lackOf(dep, path, `${verb} a file of`, consequence)
      : read.path.startsWith("../") || read.path === ".."
        ? outside(read, consequence)
        : missingPath(code, modules, patternOf(read), verb, consequence, earlier.map(patternOf));
    return lack ? [{ ...lack, line: read.line }] : [];
  });

  function isLike(read: FileRead): (other: FileRead) => boolean {
    return (other) => posix.basename(modules.rename(other.path)) === posix.basename(read.path);
  }
}

/** What to say if the app has nothing at `wanted`, while the Base Project has, there or at one of `originals`. */
export function missingPath(
  code: Code,
  modules: AppModules,
  wanted: string,
  need: string,
  consequence: Consequence,
  originals: readonly string[] = [],
): Omit<Lack, "line"> | undefined {
  const { ejected } = modules;
  const { project, app, choice } = ejected;
  const path = posix.join(wanted, ".").replace(/\/$/, "");
  if (choice.has(path)) return undefined;
  const matches = isGlob(path) ? globTest(path) : (other: string): boolean => other.startsWith(`${path}/`);
  // A path may also lead through a link or a submodule.
  for (const other of choice.keys()) if (matches(other) || path.startsWith(`${other}/`)) return undefined;
  const preserved = new ErrorCollector().attempt(() => project.blueprint.preserve(app)) ?? [];
  if (preservedBy(preserved)(path)) return undefined;

  const unrenamed = path.replaceAll(app.id, project.name.underscore);
  const original = [...originals, path, unrenamed].find((candidate) => filesAt(project.snapshot, candidate).length > 0);
  if (original === undefined) return undefined;
  const sources = filesAt(project.snapshot, original);
  const [moved, file] = [...choice].find(([, { source }]) => sources.includes(source)) ?? [];
  if (file) {
    const hint = `${file.source} is ejected to ${moved}. Change where it goes, or the path here.`;
    return { missing: path, what: `${need} ${path}, where the app has nothing`, consequence, hint };
  }
  const entry = isGlob(original) || sources[0] === original ? original : `${original}/**`;
  const hint = whyNotChosen(ejected, modules.fileAt(code.path), sources[0] as string, entry);
  return { missing: path, what: `${need} ${original}, which the app does not get`, consequence, hint };
}

function outside({ path, need }: FileRead, consequence: Consequence): Omit<Lack, "line"> | undefined {
  const hint = "an app has only its own repository. Move that into the Base Project, or take this code out.";
  return need === "required"
    ? { missing: path, what: `needs ${path}, which is outside the app`, consequence, hint }
    : undefined;
}

function consequenceOf({ timing, need, path: wanted }: FileRead, path: string, modules: AppModules): Consequence {
  const isBuilt = modules.isCompiled(path) || LOADED.test(path);
  // A glob that matches nothing gives an empty list.
  if (need === "optional" || (need === "required" && isGlob(wanted) && timing !== "running"))
    return isBuilt ? "differs" : "said";
  if (need === "named") return "said";
  if (timing === "running") return "named";
  if (!isBuilt) return "not-compiled";
  return timing === "compiling" ? "fails" : "may-fail";
}
