import { describe, expect, test } from "vitest";
import { MemoryBlob } from "../../src/git/blob.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";

const LIBS = { "lib/auth/a": "", "lib/billing/a": "", "lib/users/a": "" };
const ROUTER = "defmodule Router do\n  get :home\n\n  # uniform:slot:routes\n\n  get :rest\nend\n";

function project(blueprint: string, manifest: string, files = {}) {
  return smallProject(`base_files: [{ file: "*.ex" }]\n${blueprint}`, {
    ...LIBS,
    "router.ex": ROUTER,
    "lib/shop/uniform.yml": manifest,
    ...files,
  });
}

describe("slots", () => {
  test("libs fill a slot, dependencies first and then by name, and then the app, at the slot's indentation", async () => {
    const blueprint = `deps:
  lib:
    auth: { lib_deps: users, slots: { routes: "get :auth" } }
    billing: { slots: { routes: "scope do\\n  get MyBase\\n\\nend\\n" } }
    users: { slots: { routes: "get :users" } }`;
    const { files } = await eject(
      project(blueprint, "lib_deps: [auth, billing]\nslots: { routes: 'get :{{ app.name.underscore }}' }"),
    );
    expect(files["router.ex"]).toBe(
      ROUTER.replace(
        "  # uniform:slot:routes\n",
        "  scope do\n    get Shop\n\n  end\n  get :users\n  get :auth\n  get :shop\n",
      ),
    );
  });

  test("an empty slot leaves no trace", async () => {
    expect((await eject(project("", ""))).files["router.ex"]).toBe(
      "defmodule Router do\n  get :home\n\n  get :rest\nend\n",
    );
  });

  test("a slot takes the file's line ends", async () => {
    const { files } = await eject(
      project("", 'slots: { routes: "a\\nb" }', { "router.ex": "\t# uniform:slot:routes\r\nc\r\n" }),
    );
    expect(files["router.ex"]).toBe("\ta\r\n\tb\r\nc\r\n");
  });

  test("a slot's text may hold fences", async () => {
    const manifest = 'slots: { routes: "a\\n# uniform:lib:auth\\nb\\n# /uniform:lib:auth\\n# uniform:slot:routes" }';
    const { files, warnings } = await eject(project("", manifest, { "router.ex": "# uniform:slot:routes\n" }));
    expect([files["router.ex"], warnings]).toEqual(["a\n", []]);
  });

  test("filling a slot that no file declares is an error", async () => {
    expect(await ejectionError(project("", "slots: { route: x }"))).toMatch(
      /lib\/shop\/uniform.yml:1:10: no file declares the slot "route"[\s\S]*did you mean "routes"/,
    );
  });

  test("a slot may be declared in a file that this app does not get", async () => {
    const { paths } = await eject(project("", "slots: { menu: x }", { "lib/users/menu.js": "// uniform:slot:menu\n" }));
    expect(paths).toEqual(["router.ex"]);
  });
});

test("edits run in the order Blueprint, libs, app", async () => {
  const rule = (text: string) => `modify: { files: log.ex, append: ${text} }`;
  const blueprint = `deps: { lib: { auth: { ${rule("b")} }, users: { ${rule("never")} } } }\n${rule("a")}`;
  expect((await eject(project(blueprint, `${rule("c")}\nlib_deps: auth`, { "log.ex": "" }))).files["log.ex"]).toBe(
    "abc",
  );
});

describe("overrides", () => {
  const own = { "lib/shop/router.ex": "MyBase own" };

  test("an app's file replaces a shared one, and is not ejected a second time", async () => {
    const { files } = await eject(project("", "files: { file: lib/shop/router.ex, to: router.ex }", own));
    expect(files).toEqual({ "router.ex": "Shop own" });
  });

  test("a lib replaces a file of a lib that comes after it", async () => {
    const blueprint = "deps: { lib: { auth: { files: { file: lib/auth/a, to: lib/users/a } } } }";
    const { files } = await eject(
      project(blueprint, "lib_deps: [auth, users]", { "lib/auth/a": "auth's", "router.ex": null }),
    );
    expect(files).toEqual({ "lib/users/a": "auth's" });
  });

  test("with original, a change to the shared file is a warning that gives the new id", async () => {
    const idOf = (text: string) => new MemoryBlob(Buffer.from(text)).id;
    const manifest = `files: { file: lib/shop/router.ex, to: router.ex, original: ${idOf(ROUTER)} }`;
    expect((await eject(project("", manifest, own))).warnings).toEqual([]);
    const { warnings } = await eject(project("", manifest, { ...own, "router.ex": "moved on" }));
    expect(warnings).toEqual([
      expect.stringContaining(
        `router.ex has changed since this replacement was written: its id is now ${idOf("moved on")}`,
      ),
    ]);
  });
});

async function appOf(blueprint: string, manifest: string) {
  const { project: loaded } = await eject(project(blueprint, manifest));
  const app = loaded.app("shop");
  return {
    app,
    target: loaded.target(app),
    extra: Object.fromEntries([...app.extra].map(([key, { data }]) => [key, data])),
  };
}

describe("settings", () => {
  const blueprint = `settings:
  region: { type: string, one_of: [ams, dub], default: ams }
  ratio: { type: number }
deps:
  lib:
    billing:
      settings:
        seats: { type: integer, required: true, description: How many people may sign in. }`;

  test("defaults apply, and a lib's settings concern only the apps that have it", async () => {
    expect((await appOf(blueprint, "")).extra).toEqual({ region: "ams" });
    expect((await appOf(blueprint, "lib_deps: billing\nextra: { seats: 3, region: dub, ratio: 0.50 }")).extra).toEqual({
      region: "dub",
      seats: 3,
      ratio: "0.50",
    });
  });

  test.each([
    [
      "extra:\n  region: sfo",
      'lib/shop/uniform.yml:2:11: the setting "region" must be one of "ams", "dub", but is "sfo"',
    ],
    ["lib_deps: billing\nextra: { seats: 1.5 }", 'lib/shop/uniform.yml:2:17: the setting "seats" must be an integer'],
    ["extra: { ratio: [1] }", "must be a number"],
    ["lib_deps: billing", "How many people may sign in."],
  ])("%j is an error", async (manifest, expected) => {
    expect(await ejectionError(project(blueprint, manifest))).toContain(expected);
  });

  test("a wrong default is an error though no app takes it", async () => {
    expect(
      await ejectionError(project("settings: { a: { type: boolean, default: 1 } }", "extra: { a: true }")),
    ).toContain("uniform.yml:3:42:");
  });
});

describe("profiles", () => {
  const blueprint = `extra: { db: { pool: 5, ssl: true }, host: fly, debug: true }
target: { base: main, labels: [all] }
profiles:
  eu: { extra: { db: { zone: eu, pool: 10 }, host: scaleway }, lib_deps: auth, slots: { routes: eu } }
  heroku: { extra: { host: heroku, debug: null }, target: { draft: true, labels: heroku } }`;

  test("defaults, then profiles in order, then the manifest: maps merge deeply and null removes", async () => {
    const { app, extra, target } = await appOf(
      blueprint,
      "use: [eu, heroku]\nlib_deps: users\nextra: { db: { ssl: null, pool: 2 } }\ntarget: { base: null }",
    );
    expect(extra).toEqual({ db: { pool: 2, zone: "eu" }, host: "heroku" });
    expect(app.libDeps).toEqual(["auth", "users"]);
    expect(target).toMatchObject({ base: undefined, draft: true, labels: ["heroku"], branch: "uniform-eject-shop" });
  });

  test("a manifest takes back a profile's slot", async () => {
    expect((await eject(project(blueprint, "use: eu"))).files["router.ex"]).toContain("  eu\n");
    expect((await eject(project(blueprint, "use: eu\nslots: { routes: null }"))).files["router.ex"]).not.toContain(
      "eu",
    );
  });

  test("an unknown profile is an error", async () => {
    expect(await ejectionError(project(blueprint, "use: [herok]"))).toMatch(
      /uniform.yml:1:7: unknown profile[\s\S]*did you mean "heroku"/,
    );
  });
});
