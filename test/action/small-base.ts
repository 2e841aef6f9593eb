import { afterEach, beforeEach } from "vitest";
import { type Job, runAction } from "../support/action.ts";
import type { Files } from "../support/files.ts";
import { type FakeGitHub, startFakeGitHub } from "../support/github/fake-github.ts";
import type { FakeRepository } from "../support/github/repository.ts";

export const BLUEPRINT = "name: base\ntarget:\n  repository: acme/{{ app.name.hyphen }}\n";
export const APPS = ["ant", "bee", "cat"];

export const SMALL_BASE: Files = {
  "uniform.yml": BLUEPRINT,
  ...Object.fromEntries(APPS.map((app) => [`lib/${app}/uniform.yml`, ""])),
  ...Object.fromEntries(APPS.map((app) => [`lib/${app}/main.txt`, "first\n"])),
};

/** A fresh fake for each test, with a Base Project of three apps that have one file each. It has no targets. */
export function useSmallBase() {
  const world = {
    github: undefined as unknown as FakeGitHub,
    source: undefined as unknown as FakeRepository,
    edit: (app: string, content: string, branch = "main") =>
      world.source.commit(branch, { [`lib/${app}/main.txt`]: content }),
    run: (job: Job = {}) => runAction(world.github, world.source, job),
    preview: (job: Job = {}) => world.run({ ...job, inputs: { mode: "preview", token: "", ...job.inputs } }),
  };
  beforeEach(async () => {
    world.github = await startFakeGitHub();
    world.source = world.github.createRepository("acme/base", { files: SMALL_BASE });
  });
  afterEach(() => world.github.stop());
  return world;
}
