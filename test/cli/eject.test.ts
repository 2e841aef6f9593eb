import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, lstatSync, mkdirSync, readdirSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cli, ROOT } from "../support/cli.ts";
import { type Files, readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const SHOP = { "lib/shop/a.ex": "MyBase", "lib/shop/b.ex": "b" };
const EJECTED = { "lib/shop/a.ex": "Shop", "lib/shop/b.ex": "b" };

function setUp(blueprint = "", files: Files = {}, present: Files = {}) {
  const base = createRepository(smallProject(blueprint, { ...SHOP, ...files }));
  const destination = writeFiles(tempFolder(), present);
  const eject = (env = {}) => cli(base, ["eject", "shop", "--destination", destination, "--confirm"], env);
  return { base, destination, eject };
}

describe("the destination", () => {
  test("becomes the ejected tree plus what is preserved", async () => {
    const kept = { "deps/x/y": "", "_build/z": "", ".github/ci.yml": "", "config/prod.secret.exs": "" };
    const stale = { "old/deep/file": "", "config/old.exs": "", "lib/deps/x": "", "lib/shop/b.ex": "theirs" };
    const { destination, eject } = setUp(
      "preserve: [.github, '**/*.secret.exs', lib/shop/b.ex]",
      {},
      { ...kept, ...stale, ".git/HEAD": "" },
    );
    expect((await eject()).code).toBe(0);
    expect(readFiles(destination)).toEqual({ ...kept, ...EJECTED });
    expect([existsSync(join(destination, ".git/HEAD")), existsSync(join(destination, "old"))]).toEqual([true, false]);
  });

  test("has only its changed files rewritten, also after an interrupted run", async () => {
    const { destination, eject } = setUp(
      "base_files: { file: key, chmod: 600 }",
      { key: "" },
      { "lib/shop/a.ex": "Sh", "lib/shop/b.ex": "b" },
    );
    utimesSync(join(destination, "lib/shop/b.ex"), 0, 0);
    expect((await eject()).stdout).toContain("2 written, 0 removed");
    expect(readFiles(destination)).toEqual({ ...EJECTED, key: "" });
    expect(lstatSync(join(destination, "lib/shop/b.ex")).mtimeMs).toBe(0);
    expect(lstatSync(join(destination, "key")).mode & 0o777).toBe(0o600);
    expect((await eject()).stdout).toContain("0 written, 0 removed");
  });

  test("may have a file where a folder goes, a folder where a file goes, and links, which are never followed", async () => {
    const outside = writeFiles(tempFolder(), { "shop/a.ex": "mine", file: "mine" });
    const present = {
      lib: { link: outside },
      "c/d/e": "",
      d: "",
      e: { link: join(outside, "file") },
      stale: { link: outside },
    };
    const files = { c: "c", "d/f": "f", e: "e" };
    const { destination, eject } = setUp("base_files: [{ file: '{c,d/f,e}' }]", files, present);
    expect((await eject()).code).toBe(0);
    expect(readFiles(destination)).toEqual({ ...EJECTED, ...files });
    expect(readFiles(outside)).toEqual({ "shop/a.ex": "mine", file: "mine" });
  });

  test("is left as it was by an error", async () => {
    const { destination, eject } = setUp("", { "lib/shop/z.ex": "# uniform:remove\n" }, { old: "old" });
    expect(await eject()).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("error: lib/shop/z.ex:1:1:"),
    });
    expect(readFiles(destination)).toEqual({ old: "old" });
  });

  test("is shown with the deps, and needs --confirm without a terminal unless it is empty", async () => {
    const { base, destination } = setUp("deps: { always: { lib: money } }", { "lib/money/m": "" });
    const eject = () => cli(base, ["eject", "Shop", "--destination", destination]);
    const first = await eject();
    expect(first.code).toBe(0);
    expect(first.stderr).toContain(`lib deps:    money\n  Mix deps:    none\n  destination: ${destination}`);
    writeFiles(destination, { mine: "" });
    expect(await eject()).toMatchObject({ code: 2, stderr: expect.stringContaining("--confirm") });
    expect(readFiles(destination)).toHaveProperty("mine");
  });

  test("is by default beside the Base Project, or where the Blueprint says", async () => {
    const parent = tempFolder();
    writeFiles(join(parent, "one"), smallProject("", SHOP));
    writeFiles(join(parent, "two"), smallProject("destination: ../{{ app.name.camel }}s", SHOP));
    for (const base of ["one", "two"]) await cli(parent, ["-C", base, "eject", "shop"]);
    expect([readFiles(join(parent, "shop")), readFiles(join(parent, "Shops/shop"))]).toEqual([EJECTED, EJECTED]);
  });

  test("cannot hold the Base Project or a tracked file", async () => {
    const { base } = setUp("", { "docs/guide.md": "" });
    const link = join(tempFolder(), "link");
    symlinkSync(base, link);
    const before = readFiles(base);
    for (const destination of [".", "..", "docs", "lib/new", ".git/objects", "uniform.yml", link, `${link}/docs`]) {
      const result = await cli(base, ["eject", "shop", "--destination", destination, "--confirm"]);
      expect(result, destination).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot eject to") });
    }
    expect(readFiles(base)).toEqual(before);
    expect((await cli(base, ["eject", "shop", "--destination", "out"])).code).toBe(0);
  });
});

test("a destination cannot be an untracked source's folder, part of another working tree, or a bare repository", async () => {
  const { base } = setUp("base_files: { file: 'config/*' }");
  const [linked, bare] = [join(tempFolder(), "linked"), tempFolder()];
  writeFiles(base, { "config/new.exs": "" });
  git(base, "worktree", "add", "--detach", linked);
  git(bare, "init", "--bare");
  for (const destination of ["config", join(linked, "lib"), bare]) {
    const result = await cli(base, ["eject", "shop", "--destination", destination, "--confirm"]);
    expect(result, destination).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot eject to") });
  }
});

test("one app's wrong setting stops no other", async () => {
  const { base, destination } = setUp("settings: { port: { type: integer } }", {
    "lib/blog/uniform.yml": "extra: { port: x }",
  });
  expect((await cli(base, ["eject", "--all", "--destination", destination])).code).toBe(2);
  expect(readdirSync(destination)).toEqual(["shop"]);
});

describe.skipIf(process.platform !== "linux")("at a terminal", () => {
  test.each([
    ["y", 0, EJECTED],
    ["", 1, { mine: "" }],
  ])("the answer %j to the question", async (answer, code, expected) => {
    const { base, destination } = setUp("", {}, { mine: "" });
    const env = {
      ...process.env,
      NODE: process.execPath,
      CLI: `${ROOT}dist/cli.js`,
      OUT: destination,
      TERM: "xterm",
      NO_COLOR: "1",
    };
    const terminal = spawn("script", ["-qec", '"$NODE" "$CLI" eject shop --destination "$OUT"', "/dev/null"], {
      cwd: base,
      env,
    });
    let screen = "";
    terminal.stdout.on("data", (chunk) => {
      screen += chunk;
    });
    await vi.waitFor(() => expect(screen).toContain("[y/N]"), 60_000);
    terminal.stdin.write(`${answer}\n`);
    expect((await once(terminal, "close"))[0]).toBe(code);
    expect(readFiles(destination)).toEqual(expected);
    expect(screen).not.toMatch(/\[\d+m/);
  });
});

describe("after_eject", () => {
  test("what commands change is delivered, but not what they leave in ignored paths", async () => {
    const commands = [
      "echo $UNIFORM_APP > made",
      "rm lib/shop/b.ex",
      "mkdir -p tmp _build && touch tmp/x _build/y x.log",
      "printf ! >> lib/shop/kept.log",
    ];
    const ignore = "/tmp/\n*.log\n!/lib/**/*.keep\n";
    const { base, destination, eject } = setUp(
      `after_eject: ${JSON.stringify(commands)}\nbase_files: { file: kept, to: lib/shop/kept.log }`,
      { ".gitignore": ignore, kept: "ejected" },
    );
    const temp = tempFolder();
    expect((await eject({ TMPDIR: temp })).code).toBe(0);
    expect(readFiles(destination)).toEqual({
      ".gitignore": ignore,
      "lib/shop/a.ex": "Shop",
      "lib/shop/kept.log": "ejected!",
      made: "shop\n",
    });
    expect([readdirSync(temp), existsSync(join(base, "made"))]).toEqual([[], false]);
  });

  test("a failing command fails that app, shows its output and leaves the others to go on", async () => {
    const command = 'echo out; echo err >&2; test "$UNIFORM_APP" = shop || exit 3';
    const { base, destination } = setUp(
      `after_eject: ${JSON.stringify(command)}`,
      { "lib/blog/uniform.yml": "" },
      { "blog/old": "" },
    );
    const result = await cli(base, ["eject", "--all", "--destination", destination, "--confirm"]);
    expect(result.code).toBe(1);
    expect(result.stderr).toMatch(
      /error: blog: uniform.yml:2:14: the after_eject command .* failed with exit code 3[\s\S]*\| out\n {2}\| err/,
    );
    expect(Object.keys(readFiles(destination))).toEqual(["blog/old", "shop/lib/shop/a.ex", "shop/lib/shop/b.ex"]);
  });

  test("a command sees no token", async () => {
    const { destination, eject } = setUp("after_eject: env > env.txt");
    await eject({
      GITHUB_TOKEN: "s3cret",
      GH_TOKEN: "s3cret",
      "INPUT_GITHUB-TOKEN": "s3cret",
      COPY: "Bearer s3cret",
      MIX_ENV: "prod",
    });
    expect(readFiles(destination)["env.txt"]).toContain("MIX_ENV=prod");
    expect(readFiles(destination)["env.txt"]).not.toContain("s3cret");
  });

  test("a signal stops the command and removes the temporary folder", async () => {
    const { base, destination } = setUp('after_eject: touch "$STARTED"; sleep 100');
    const [temp, started] = [tempFolder(), join(tempFolder(), "started")];
    const args = [`${ROOT}dist/cli.js`, "eject", "shop", "--destination", destination];
    const child = spawn(process.execPath, args, { cwd: base, env: { ...process.env, TMPDIR: temp, STARTED: started } });
    await vi.waitFor(() => expect(existsSync(started)).toBe(true), 60_000);
    expect(readdirSync(temp)).toHaveLength(1);
    child.kill("SIGTERM");
    expect((await once(child, "close"))[1]).toBe("SIGTERM");
    expect([readdirSync(temp), readdirSync(destination)]).toEqual([[], []]);
  });
});

describe("usage", () => {
  test("apps lists names, one a line or as JSON, and --where filters them", async () => {
    const { base } = setUp("", { "lib/blog/uniform.yml": "extra: { host: fly }" });
    expect(await cli(base, ["apps"])).toEqual({ code: 0, stdout: "blog\nshop\n", stderr: "" });
    expect(JSON.parse((await cli(base, ["apps", "--json", "--where", 'app.extra.host == "fly"'])).stdout)).toEqual([
      "blog",
    ]);
  });

  test.each([
    [["eject"], "name one app"],
    [["eject", "shpo"], 'did you mean "shop"'],
    [["eject", "shop", "--ref", "nope"], "names no commit"],
    [["apps", "--where", "a contians b"], "found contians"],
    [["-C", "missing", "apps"], "is not a folder"],
    [["-C", "empty", "apps"], "no Blueprint was found"],
    [["diff"], "name one app"],
    [["ejct"], "Did you mean eject"],
  ])("%j exits with 2 and no stack trace", async (args, expected) => {
    const { base } = setUp();
    mkdirSync(join(base, "empty"));
    const result = await cli(base, args);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(expected) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test("--version and --help", async () => {
    expect(await cli(tempFolder(), ["--version"])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
    expect(await cli(tempFolder(), ["eject", "--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Examples:"),
    });
  });
});
