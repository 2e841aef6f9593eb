/** Paths and patterns of the configuration, from their Liquid text to what the model needs. */
import { posix } from "node:path";
import { configError, forApp, type Location, UserError } from "../../support/problem.ts";
import { filterTest, rootOf, rootsAbove } from "../globs.ts";
import { liquidText } from "../liquid/templates.ts";
import type { Blueprint, PathFilter, PerApp } from "../model.ts";
import type { Field } from "./field.ts";

/** Without `./`, doubled slashes or a slash at the end. The root is the empty path. */
export function normalizePath(path: string, location: Location): string {
  const normal = posix.normalize(path).replace(/(?<=.)\/$/, "");
  if (posix.isAbsolute(normal) || normal === ".." || normal.startsWith("../")) {
    throw configError(`the path "${path}" leads outside the project`, {
      location,
      hint: "write paths from the project's root, with no / in front and no .. in them.",
    });
  }
  return normal === "." ? "" : normal;
}

export function readPath({ value, location }: Field<string>): PerApp<string> {
  const render = liquidText(value, location);
  return (app) => normalizePath(render(app), location);
}

/** For a path that would stand for the whole project if it came out empty. */
export function readFilledPath({ value, location }: Field<string>): PerApp<string> {
  const render = liquidText(value, location);
  return (app) => {
    const path = render(app);
    if (path.trim() !== "") return normalizePath(path, location);
    throw new UserError("config", {
      ...forApp("this path comes out empty", app.id),
      location,
      hint: "give it a value for every app. To leave a file rule out for some, use `when`.",
    });
  };
}

/** One filter for each pattern. A pattern that starts with `!` takes its matches out of all the others. */
export function readFilters(fields: readonly Field<string>[]): PerApp<PathFilter[]> {
  const patterns = fields.map((field) => ({ render: readPath(field), location: field.location }));
  return (app) => {
    const all = patterns
      .map(({ render, location }) => ({ label: render(app), location }))
      .filter(({ label }) => label !== "");
    const exceptions = all.filter(({ label }) => isNegated(label));
    const exceptionTests = exceptions.map(({ label }) => filterTest(label.slice(1)));
    const wanted = all.length === exceptions.length ? all : all.filter((pattern) => !exceptions.includes(pattern));
    return wanted.map((pattern) => {
      const test = filterTest(pattern.label);
      return {
        ...pattern,
        roots: [rootOf(pattern.label)],
        matches: (path) => test(path) && !exceptionTests.some((isException) => isException(path)),
      };
    });
  };
}

/** One filter for all the patterns of a rule's `files`. */
export function readRuleFiles(rule: Field<{ files: string[] }>): PerApp<PathFilter> {
  const read = readFilters(rule.items("files"));
  const patterns = rule.items("files").map(readPath);
  const { location } = rule.required("files");
  return (app) => {
    const filters = read(app);
    const label = patterns.map((render) => render(app)).join(", ");
    const roots = filters.flatMap((filter) => filter.roots ?? "");
    return { label, location, roots, matches: (path) => filters.some((filter) => filter.matches(path)) };
  };
}

export function readTargetPath(
  rules: readonly Field<{ from: string; to: string }>[],
): Pick<Blueprint, "targetPath" | "movedPaths"> {
  const moves = rules.map((rule) => {
    const from = rule.required("from");
    return { from: readFilledPath(from), to: readPath(rule.required("to")), location: from.location };
  });
  const render: PerApp<Move[]> = (app) => moves.map((move) => ({ ...move, from: move.from(app), to: move.to(app) }));
  return {
    targetPath: (app) => {
      const moveFor = moveFinder(render(app));
      return (path) => {
        const move = moveFor(path);
        return move ? posix.join(".", move.to, path.slice(move.from.length)) : path;
      };
    },
    movedPaths: (app) => {
      const rendered = render(app);
      const moveFor = moveFinder(rendered);
      return rendered.map((move) => ({
        label: move.from,
        location: move.location,
        roots: [move.from],
        matches: (path) => moveFor(path) === move,
      }));
    },
  };
}

interface Move {
  readonly from: string;
  readonly to: string;
  readonly location: Location;
}

/** The first rule that covers a path wins. Trying each in turn would cost rules times files. */
function moveFinder(moves: readonly Move[]): (path: string) => Move | undefined {
  if (moves.length === 0) return () => undefined;
  const firstFrom = new Map(moves.map(({ from }, index) => [from, index] as const).reverse());
  return (path) => moves[Math.min(...rootsAbove(path).map((root) => firstFrom.get(root) ?? moves.length))];
}

/** `!(a|b)` is a wildcard, not a negation. */
export function isNegated(pattern: string): boolean {
  return /^![^(]/.test(pattern);
}
