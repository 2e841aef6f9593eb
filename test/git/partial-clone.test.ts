import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { diffApp } from "../../src/affected/diff-app.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { useSmallBase } from "../action/small-base.ts";
import { tempFolder } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const world = useSmallBase();

const fortyFiles = (app: string, version: string) =>
  Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`lib/${app}/${n}.txt`, `${version} ${n}\n`]));

function bloblessClone() {
  const origin = createRepository(smallProject("", fortyFiles("shop", "old")));
  commit(origin, fortyFiles("shop", "new"));
  git(origin, "config", "uploadpack.allowFilter", "true");
  const folder = tempFolder();
  git(folder, "clone", "--origin=upstream", "--filter=blob:none", `file://${origin}`, ".");
  return Repository.open(folder);
}

test("a blobless clone fetches the forty files that it lacks with one request", async () => {
  const repository = bloblessClone();
  const trace = join(tempFolder(), "trace");
  vi.stubEnv("GIT_TRACE", trace);
  onTestFinished(() => void vi.unstubAllEnvs());
  const patch = await diffApp(await loadProject(repository.snapshot("HEAD")), repository.snapshot("HEAD~1"), "shop");
  expect(patch.toString().match(/^-old/gm)).toHaveLength(40);
  expect(readFileSync(trace, "utf8").match(/built-in: git fetch/g)).toHaveLength(1);
});

test("a blobless clone that cannot reach its remote says so", async () => {
  const repository = bloblessClone();
  git(repository.folder, "remote", "set-url", "upstream", join(tempFolder(), "gone"));
  const project = await loadProject(repository.snapshot("HEAD~1"));
  expect(() => ejectApp(project, project.app("shop"))).toThrow(
    "the files that it lacks cannot be fetched from upstream",
  );
});

test("the action fetches what a blobless checkout lacks with its own token", async () => {
  const since = world.source.commit("main", fortyFiles("ant", "old"));
  world.source.commit("main", fortyFiles("ant", "new"));
  const { code, summary } = await world.preview({ blobless: true, persistCredentials: false, inputs: { since } });
  expect([code, summary]).toEqual([0, expect.stringContaining("40 files changed")]);
  // One fetch for the commit, and one for its files.
  expect(world.github.requests.filter(({ body }) => body.includes("command=fetch"))).toHaveLength(2);
});
