/** The fixtures are what version 1.0.0 left in five targets: their commits, for `git fast-import`, and their pull requests. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tempFolder } from "../support/files.ts";
import { git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";
import { blueprint, MONEY, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const stored = (name: string) => readFileSync(new URL(`../fixtures/version-1/${name}`, import.meta.url));
const PULLS = JSON.parse(stored("pulls.json").toString());

function restore(app: string) {
  const base = new BareRepository(tempFolder(), "main");
  base.git(["fast-import", "--quiet"], stored("base-project.txt"));
  const source = tempFolder();
  git(source, "clone", "--quiet", base.folder, ".");
  const target = github.createRepository(`acme/${app}`, { checks: "pending" });
  target.git(["fast-import", "--quiet"], stored(`${app}.txt`));
  for (const pull of structuredClone(PULLS[app]))
    Object.assign(target.createPull(pull), { events: [], closedAt: undefined }, pull);
  return { world: new World(github, { source }), target, options: { apps: [{ name: app }] } };
}

test.each([
  ["waiting", "pending", "updated", "squash"],
  ["drifted", "pending", "updated", undefined],
  ["first", "pending", "updated", undefined],
  ["conflicted", "conflict", "conflict", undefined],
  ["declined", "declined", "opened", undefined],
])(
  "the target %j of version 1.0.0 carries on untouched, and takes the next change",
  async (app, now, next, autoMerge) => {
    const { world, target, options } = restore(app);
    await world.rests(now, options);
    world.change({ [MONEY]: "pounds\n" });
    await world.gives(next, options);
    expect(target.onlyOpenPull()).toMatchObject({ head: `uniform-eject-${app}`, autoMerge });
    expect(target.onlyOpenPull().body.includes("Stop the bleeding")).toBe(app === "drifted");
  },
);

test("a pull request of version 1.0.0 is neither taken by a release branch nor moved back from a reviewer's base", async () => {
  const { world, target, options } = restore("waiting");
  const pull = target.onlyOpenPull();
  for (const branch of ["release", "staging"]) target.setBranch(branch, target.tip());
  world.change(blueprint({ target: { base: "release" } }));
  await world.gives("opened", options);
  expect(pull).toMatchObject(PULLS.waiting[1]);
  pull.moveTo("staging");
  await world.gives("pending", { ...options, ref: "HEAD~1" });
  expect(pull).toMatchObject({ base: "staging", autoMerge: undefined });
});
