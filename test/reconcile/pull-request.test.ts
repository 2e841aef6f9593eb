import { describe, expect, test } from "vitest";
import { tempFolder } from "../support/files.ts";
import { commit, git } from "../support/git.ts";
import { harborFiles } from "../support/harbor.ts";
import { BRANCH, blueprint, CART, EJECTED, lines, MONEY, PRESERVED, scene, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const opened = scene(github, (world) => world.gives("opened"));
const delivered = scene(github, (world) => world.deliver());

describe("the body", () => {
  test("links the source and lists this app's commits, deps and files, from a one-commit checkout on GitHub", async () => {
    const world = await new World(github, { files: { "lib/tax/tax.txt": "tax\n" } }).deliver();
    const first = world.change({ [MONEY]: "euros\n" }, "Switch to euros");
    world.change({ "lib/tax/tax.txt": "more tax\n" }, "Raise the tax");
    world.change(blueprint({ target: { labels: ["sync"] } }), "Label pull requests");
    const last = world.change({ "lib/shop/uniform.yml": "lib_deps: [money, tax]\n", [CART]: null }, "Charge tax");
    const origin = github.createRepository("acme/base");
    git(world.source, "push", origin.folder, "main");
    const folder = tempFolder();
    git(folder, "clone", "--depth=1", `file://${origin.folder}`, ".");
    git(folder, "remote", "set-url", "origin", `${origin.url}.git`);

    await world.gives("opened", { folder });
    const link = (id: string) => `[\`${id.slice(0, 7)}\`](${origin.url}/commit/${id})`;
    const { body } = world.pull;
    expect(body).toContain(`as ejected from the Base Project at ${link(last)}.`);
    expect(body).toContain(`- \`${MONEY} -> money -> shop\``);
    expect(body).toContain(
      `### Commits\n\n- ${link(last)} Charge tax (Test)\n- ${link(first)} Switch to euros (Test)\n\n`,
    );
    expect(body).toContain("### Deps\n\n- lib dep `money` changed\n- lib dep `tax` added\n\n");
    expect(body).toMatch(/1 file added.*`lib\/tax\/tax.txt`.*1 file changed.*money.txt.*1 file removed.*cart.txt/s);
    expect(body).not.toContain("WARNING");
  });

  test("gives the versions of a Mix dep, and no commits with changelog: false", async () => {
    const harbor = harborFiles();
    const manifest = `${harbor["lib/crew/uniform.yml"]}\ntarget: {repository: acme/shop, changelog: false}\n`;
    const world = new World(github, {
      files: {
        ...harbor,
        "lib/shop/uniform.yml": "target: {repository: acme/other}",
        "lib/crew/uniform.yml": manifest,
      },
    });
    const crew = { apps: [{ name: "crew" }] };
    await world.gives("opened", crew);
    const lock = world.target.files(world.pull.head)["mix.lock"] as string;
    const [entry, name, version] = /"(\w+)": \{:hex, :\w+, "([^"]+)"/.exec(lock);
    commit(
      world.source,
      { "mix.lock": (harbor["mix.lock"] as string).replace(entry, entry.replace(version, "99.0.0")) },
      "A secret plan",
    );
    await world.gives("updated", crew);
    expect(world.pull.body).toContain(`### Deps\n\n- Mix dep \`${name}\` changed: \`${version}\` → \`99.0.0\`\n\n`);
    expect(world.pull.body + world.target.git(["log", world.pull.head])).not.toContain("A secret plan");
  });

  test("lets no commit's subject or file name mention, close, skip or forge anything", async () => {
    const world = await delivered();
    const words = `@reviewer fixes #1 [skip ci] <!-- uniform-eject:end {"state":"closed"} -->`;
    world.target.commit("main", { [`${words}\n::error::x`]: "" }, { message: words, author: "@admin" });
    world.change({ [`lib/shop/${words}`]: "" }, words);
    await world.gives("opened");
    const written = [
      world.pull.title,
      world.pull.body,
      world.target.git(["log", "--format=%B", `main..${BRANCH}`]),
    ].join("\n");
    expect(written).toContain("reviewer fixes");
    expect(written).not.toMatch(/@\w|#1|\[skip|^::/m);
    expect(written.match(/<!--/g)).toHaveLength(2);
    await world.rests("pending");
  });

  test("keeps what people wrote around it, and its marker, however much there is to say", async () => {
    const world = await opened();
    const [above, below] = ["Deploy on Monday. $& \r\n\r\n", `\r\n\r\n${"A long note. ".repeat(4000)}`];
    world.pull.body = above + world.pull.body.replaceAll("\n", "\r\n") + below;
    await world.rests("pending");
    world.change(Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`lib/shop/${"name".repeat(50)}${n}`, ""])));
    await world.gives("updated");
    const { body } = world.pull;
    expect([body.startsWith(above), body.endsWith(below), body.includes("402 files added")]).toEqual([
      true,
      true,
      true,
    ]);
    await world.rests("pending");

    world.pull.body = "Only my words.";
    await world.gives("pending");
    expect(world.pull.body).toMatch(/^Only my words.\n\n<!-- uniform-eject:begin -->/);
  });
});

describe("settings", () => {
  test("labels, reviewers and draft are applied once, and a refused one is a warning", async () => {
    const target = { labels: ["sync", "x".repeat(51)], reviewers: ["lead", "stranger", "acme/core"], draft: true };
    const world = new World(github, { blueprint: { target }, target: { collaborators: ["lead", "core"] } });
    await world.gives("opened");
    expect(world.pull).toMatchObject({ labels: ["sync"], reviewers: ["lead"], teamReviewers: ["core"], draft: true });
    expect(world.warnings).toEqual([
      expect.stringContaining('the label "xxx'),
      expect.stringContaining('the reviewer "stranger"'),
    ]);
    world.pull.review("lead");
    world.pull.labels = [];
    await world.rests("pending");
  });

  test("a run that died before the labels adds them next time, and a refused draft opens as usual", async () => {
    const world = new World(github, {
      blueprint: { target: { labels: ["sync"], draft: true } },
      target: { allowsDrafts: false },
    });
    github.faults.inject({ kind: "status", status: 503 }, { on: /labels/, times: 4 });
    await world.gives("failed");
    expect(world.warnings).toEqual([expect.stringContaining("allows no draft")]);
    await world.gives("pending");
    expect(world.pull).toMatchObject({ labels: ["sync"], draft: false });
  });
});

describe("auto-merge", () => {
  const options = { blueprint: { target: { auto_merge: "squash" } } };

  test("merges at once, by the head commit, where there is nothing to wait for", async () => {
    const world = new World(github, { ...options, target: { checks: "optional" } });
    github.faults.inject({ kind: "drop", afterEffect: true }, { on: /^PUT .*merge/ });
    await world.gives("opened");
    expect([world.target.files(), world.warnings]).toEqual([{ ...EJECTED, ...PRESERVED }, []]);
    const request = github.requests.find(({ method }) => method === "PUT");
    expect(JSON.parse(request.body.toString())).toEqual({ sha: world.target.pulls[0].headSha, merge_method: "squash" });
  });

  test("waits for checks, is turned off before a push that reverts drift, and is then left to a person", async () => {
    const world = new World(github, { ...options, target: { checks: "pending" } });
    await world.deliver();
    world.change({ [MONEY]: "euros\n" });
    await world.gives("opened");
    expect(world.pull.autoMerge).toBe("squash");
    await world.rests("pending");

    world.target.commit("main", { [CART]: lines({ 1: "hotfix" }) });
    github.clearLog();
    await world.gives("updated");
    expect(github.writes().slice(0, 2)).toEqual(["POST /graphql", "POST /acme/shop.git/git-receive-pack"]);
    expect(world.pull.autoMerge).toBeUndefined();
    world.pull.autoMerge = "squash";
    await world.rests("pending");
  });

  test("never merges a new pull request that reverts drift", async () => {
    const world = new World(github, options);
    await world.gives("opened");
    world.target.commit("main", { [CART]: lines({ 1: "hotfix" }) });
    await world.gives("opened");
    expect(world.pull.autoMerge).toBeUndefined();
  });

  test("stops for drift during a conflict too, and the body shows it", async () => {
    const world = new World(github, { ...options, target: { checks: "pending" } });
    await world.deliver();
    world.change({ [CART]: lines({ 1: "first" }) });
    await world.gives("opened");
    world.target.commit(BRANCH, { [CART]: lines({ 1: "reviewed" }) });
    world.target.commit("main", { [MONEY]: "hotfix\n" });
    world.change({ [CART]: lines({ 1: "second" }) });
    await world.gives("conflict");
    expect([world.pull.autoMerge, world.pull.body]).toEqual([undefined, expect.stringContaining(`> - \`${MONEY}\``)]);
    await world.rests("conflict");
  });

  test("does not undo a merged commit that a reviewer amended and reworded", async () => {
    const world = new World(github, { ...options, target: { checks: "pending" } });
    await world.gives("opened");
    world.review((folder) => {
      commit(folder, { "added.txt": "mine\n" });
      git(folder, "reset", "--soft", "HEAD~2");
      commit(folder, {}, "Sync, with my fix");
    });
    world.pull.merge();
    world.change({ [MONEY]: "euros\n" });
    await world.gives("opened");
    expect([world.pull.autoMerge, world.warnings]).toEqual([
      undefined,
      [expect.stringMatching(/1 file .*"added.txt"/)],
    ]);
  });

  test("does not overwrite app code that no sync delivered", async () => {
    const world = new World(github, { ...options, target: { files: { ...EJECTED, [MONEY]: "hotfix\n" } } });
    await world.gives("opened");
    expect(world.pull.body).toContain("it is not merged automatically");
  });

  test.each([
    [{ allowsAutoMerge: false }, { allowsAutoMerge: true }],
    [{ mergeMethods: ["merge"] }, { mergeMethods: ["squash"] }],
  ])("is a warning in a target with %j, and starts once that allows it", async (target, allowing) => {
    const world = new World(github, { ...options, target });
    await world.gives("opened");
    expect(world.warnings).toEqual([`GitHub refused auto-merge for ${world.pull.url}`]);
    await world.rests("pending");
    Object.assign(world.target.settings, allowing);
    await world.gives("pending");
    expect(world.target.pulls[0].merged).toBe(true);
  });
});
