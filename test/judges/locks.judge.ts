/** SEEDS=4-40 tries other random workspaces than those that CI does. */
import { describe, expect, test } from "vitest";
import type { Files } from "../support/files.ts";
import { judge } from "./judge.ts";
import { MANAGERS } from "./managers.ts";
import { randomWorkspace } from "./random-workspace.ts";
import { story } from "./story.ts";

const [first, last = first] = (process.env.SEEDS ?? "1-2").split("-").map(Number);
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index);
/** In these, Bun lays out a version that only peers hold in another way than the lock does. */
const BUN_SEEDS = [14, 102];

/** The paths and the lines that match. */
function mentions(files: Files, pattern: RegExp) {
  const lines = Object.entries(files).flatMap(([path, content]) => [
    path,
    ...(typeof content === "string" ? content.split("\n") : []),
  ]);
  return lines.filter((line) => pattern.test(line));
}

describe.each(MANAGERS.map((manager) => [manager.title, manager] as const))("%s", (_, manager) => {
  test("installs an app with every kind of dep, and nothing of the other app", async () => {
    expect(mentions(await judge(manager, story(manager)), /admin/)).toEqual([]);
  });

  test.each(manager.family === "bun" ? [...SEEDS, ...BUN_SEEDS] : SEEDS)(
    "installs an app of random workspace %i",
    async (seed) => {
      expect(mentions(await judge(manager, randomWorkspace(seed, manager)), /admin|billing|\/api/)).toEqual([]);
    },
  );
});
