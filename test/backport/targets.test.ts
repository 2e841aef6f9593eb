/** Back-ports from real repositories, in this process. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { backportFromFolder } from "../../src/backport/from-folder.ts";
import { backportFromTargets } from "../../src/backport/from-targets.ts";
import { statusOf } from "../../src/backport/results.ts";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { syncApps } from "../../src/sync/sync-apps.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { eject, smallProject } from "../support/project.ts";
import { differences } from "./carry.ts";

const lines = (...words: string[]) => `${words.join("\n")}\n`;
const text = (first = "one", last = "five") => lines(first, "two", "three", "four", last);
const [FILE, CLOSED] = ["lib/shop/main.ex", { serverUrl: "http://127.0.0.1:9", apiUrl: "http://127.0.0.1:9" }];

/** A Base Project whose app has been synced, and merged in a checkout that serves as its target. */
async function synced(rules = "", files: Files = {}, path = "") {
  const target = createRepository({ "outside.txt": "theirs\n" });
  const blueprint = `target: { repository: "${target}"${path && `, path: ${path}`} }\npreserve: [ops]\n${rules}`;
  const base = createRepository(smallProject(blueprint, { [FILE]: text(), ...files }));
  const warnings: string[] = [];
  const open = async () => {
    const repository = Repository.open(base);
    const project = await loadProject(repository.snapshot("HEAD"));
    const onWarning = ({ message, hint }) => void warnings.push(`${message} ${hint}`);
    return { repository, project, apps: [{ name: "shop" }], github: CLOSED, onWarning };
  };
  const sync = async () => (await syncApps(await open()))[0].status;
  const backport = async (folder?: string, since?: string) => {
    const request = await open();
    const [result] = folder ? [] : await backportFromTargets(request, async (found) => found);
    if (result?.error) throw result.error;
    const found =
      result?.value ?? (await backportFromFolder({ ...request, app: "shop", folder, since, warn: request.onWarning }));
    const patch = differences(request.project.snapshot.files, found.patched.snapshot.files);
    return { status: statusOf(found), patch, left: found.left.map(({ path, reason }) => `${path}: ${reason}`) };
  };
  await sync();
  git(target, "merge", "--quiet", "uniform-eject-shop");
  // The first sync warns that it deletes outside.txt.
  warnings.length = 0;
  return { base, target, sync, backport, warnings };
}

test.each(["", "apps/shop"])("a hotfix goes back from the path %j, and is never drift again", async (path) => {
  const { base, target, sync, backport, warnings } = await synced("", {}, path);
  const inTarget = (file: string) => join(path, file);
  const own = { [inTarget("ops/deploy.sh")]: "ours\n", ...(path && { "outside.txt": "changed\n" }) };
  commit(target, own);
  expect((await backport()).status).toBe("nothing");

  commit(target, { [inTarget(FILE)]: text("Shop.fixed"), [inTarget("lib/shop/new.ex")]: "new\n" });
  const { patch, status } = await backport();
  expect({ status, patch }).toEqual({
    status: "carried",
    patch: { [FILE]: text("Shop.fixed"), "lib/shop/new.ex": "new\n" },
  });
  expect((await backport(target)).patch).toEqual(patch);
  commit(base, patch);
  expect([await sync(), (await backport()).status]).toEqual(["in-sync", "nothing"]);

  commit(base, { [FILE]: text("better"), "lib/shop/new.ex": null });
  expect([await sync(), (await backport()).status, warnings]).toEqual(["opened", "nothing", []]);
});

test("a carried file whose path is renamed or moved is no drift once the Base Project has deleted it", async () => {
  const rules = "target_path: [{ from: lib/shop/old, to: lib/shop/moved }]";
  const { base, target, sync, backport, warnings } = await synced(rules, { "lib/shop/old/a.ex": text() });
  commit(target, { "lib/shop/moved/a.ex": text("fixed"), "lib/shop/moved/b.ex": "new\n" });
  const { patch } = await backport();
  expect(Object.keys(patch)).toEqual(["lib/shop/old/a.ex", "lib/shop/old/b.ex"]);
  commit(base, patch);
  commit(base, { "lib/shop/old/a.ex": null, "lib/shop/old/b.ex": null });
  expect([await sync(), (await backport()).status, warnings]).toEqual(["opened", "nothing", []]);
});

test("what was not carried is still drift, and the warning tells how to carry it", async () => {
  const { base, target, sync, warnings } = await synced();
  commit(target, { [FILE]: text("fixed", "also fixed") });
  commit(base, { [FILE]: text("fixed") });
  expect(await sync()).toBe("opened");
  expect(warnings).toEqual([expect.stringMatching(/merging reverts 1 file.*uniform-eject backport shop/)]);
});

test("a hotfix that was merged with newer work is no drift, and its line can be mended again", async () => {
  const { base, target, sync, backport, warnings } = await synced();
  commit(base, { [FILE]: text("one", "newer") });
  for (const fix of ["first try", "second try"]) {
    commit(target, { [FILE]: text(fix) });
    const { patch } = await backport();
    expect(patch).toEqual({ [FILE]: text(fix, "newer") });
    commit(base, patch);
  }
  expect([await sync(), warnings]).toEqual(["opened", []]);
});

test("what a command wrote is left, and no command runs", async () => {
  const log = join(tempFolder(), "log");
  const script = `echo ran >>${log}; echo made >made.txt; for f in lib/shop/*.ex; do sed s/five/FIVE/ $f >t; mv t $f; done`;
  const { target, backport } = await synced(`after_eject: ['${script}']`);
  commit(target, { [FILE]: text("fixed", "SIX"), "made.txt": "changed\n" });
  expect(await backport()).toEqual({
    status: "partial",
    patch: { [FILE]: text("fixed") },
    left: [
      expect.stringMatching(/main\.ex: an after_eject command.*main\.ex/),
      expect.stringMatching(/made\.txt: an after_eject/),
    ],
  });
  expect(readFileSync(log, "utf8")).toBe("ran\n");
});

test("deleting what a command wrote is drift, whatever the Base Project has done since", async () => {
  const { base, target, sync, warnings } = await synced("after_eject: ['echo made >made.txt']");
  commit(target, { "made.txt": null });
  commit(base, { "uniform.yml": `${readFileSync(join(base, "uniform.yml"))}\nextra: { a: 1 }\n` });
  expect([await sync(), warnings]).toEqual(["opened", [expect.stringContaining("made.txt")]]);
});

test("eject_with is refused before it runs", async () => {
  const { base, backport } = await synced();
  commit(base, { "uniform.yml": `${readFileSync(join(base, "uniform.yml"))}\neject_with: touch ran\n` });
  await expect(backport()).rejects.toThrow(/uses eject_with/);
  expect(existsSync(join(base, "ran"))).toBe(false);
});

test("a checkout counts with its uncommitted work, on any commit, and less what it ignores", async () => {
  const { target, backport } = await synced("", { ".gitignore": "*.log\n" });
  git(target, "checkout", "--quiet", "--detach");
  commit(target, { "lib/shop/logo.png": Buffer.from([0, 0xff]) });
  writeFiles(target, { [FILE]: text("draft"), "lib/shop/run.log": "noise\n" });
  expect((await backport(target)).patch).toEqual({
    [FILE]: text("draft"),
    "lib/shop/logo.png": Buffer.from([0, 0xff]),
  });
});

test("a folder without a record does not undo what the Base Project has done since", async () => {
  const { base, backport, warnings } = await synced();
  const folder = writeFiles(tempFolder(), {
    ...(await eject(smallProject("", { [FILE]: text() }))).files,
    [FILE]: text("fixed"),
  });
  const start = git(base, "rev-parse", "HEAD");
  commit(base, { [FILE]: text("one", "newer") });
  commit(base, { "lib/shop/later.ex": "later\n" });
  const patch = { [FILE]: text("fixed", "newer") };
  expect((await backport(folder)).patch).toEqual(patch);
  expect(warnings).toEqual([expect.stringContaining(`compared with the ejection of ${start.slice(0, 7)}`)]);
  expect((await backport(folder, "HEAD~1")).patch).toEqual({ [FILE]: text("fixed") });
  for (const wrong of [tempFolder(), base])
    await expect(backport(wrong)).rejects.toThrow(/does not hold the codebase of shop/);
});
