import { describe, expect, test } from "vitest";
import { harborFiles } from "../support/harbor.ts";
import { smallProject } from "../support/project.ts";
import { carry } from "./carry.ts";

const ROUTER = `defmodule MyBase.Router do
  plug :session, repo: MyBase.Repo
  get "/first"
  # uniform:app:desk
  get "/desk", Desk.Page
  # /uniform:app:desk
  get "/second"
  get "/third"
  # uniform:app:shop
  get "/cart", Shop.Cart
  get "/pay", Shop.Cart
  # /uniform:app:shop
  get "/last"
end
`;
const CART = "defmodule Shop.Cart do\n  def all, do: MyBase.Repo.all(:my_base)\nend\n";
const [SOURCE, EJECTED] = ["lib/my_base/router.ex", "lib/shop/router.ex"];

const project = (rules = "", files = {}) =>
  smallProject(`deps: { always: { lib: [my_base] } }\n${rules}`, {
    "lib/desk/uniform.yml": "",
    "lib/shop/cart.ex": CART,
    "lib/my_base/repo.ex": "defmodule MyBase.Repo do\nend\n",
    [SOURCE]: ROUTER,
    ...files,
  });

describe("each line goes to its origin", () => {
  test.each<[string, [string, string][], [string, string][], string[]]>([
    ["a shared line", [[":session,", ":cookie,"]], [[":session,", ":cookie,"]], ["desk"]],
    ["a line in the app's fence", [['"/pay"', '"/buy"']], [['"/pay"', '"/buy"']], []],
    [
      "the lines around another app's block",
      [['"/first"\n  get "/second"', '"/first", :a\n  get "/second", :b']],
      [
        ['"/first"', '"/first", :a'],
        ['"/second"', '"/second", :b'],
      ],
      ["desk"],
    ],
    [
      "lines deleted on both sides of a fence",
      [['  get "/third"\n  get "/cart", Shop.Cart\n', ""]],
      [
        ['  get "/third"\n', ""],
        ['  get "/cart", Shop.Cart\n', ""],
      ],
      ["desk"],
    ],
  ])("%s", async (_, inTarget, inSource, alsoAffects) => {
    const text = inSource.reduce((all, [old, fresh]) => all.replace(old, fresh), ROUTER);
    expect(await carry(project(), { [EJECTED]: inTarget })).toEqual({
      patch: { [SOURCE]: text },
      left: [],
      alsoAffects,
    });
  });

  test("line ends and the encoding stay", async () => {
    const wide = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
    const source = project("", { "lib/shop/a.txt": wide("MyBase\r\none\r\n") });
    const { patch } = await carry(source, { "lib/shop/a.txt": wide("Shop\r\ntwo é\r\n") });
    expect(patch).toEqual({ "lib/shop/a.txt": wide("MyBase\r\ntwo é\r\n") });
  });

  test("a line that a blank sets apart from a fence has one place", async () => {
    const edits = { "lib/crew_web/router.ex": [["  match(_", '  get("/up", to: Crew.Health)\n  match(_']] };
    const { patch } = await carry(harborFiles(), edits, { app: "crew" });
    expect(patch["lib/harbor_base_web/router.ex"]).toContain(
      '# /uniform:app:tide_2go\n\n  get("/up", to: HarborBase.Health)\n  match(_',
    );
  });
});

describe("the app's name", () => {
  const added = async (line: string, rules = "") => {
    const { patch, left } = await carry(project(rules), { [EJECTED]: [['"/second"\n', `"/second"\n${line}\n`]] });
    return left[0] ?? String(patch[SOURCE]).split('"/second"\n')[1].split("\n")[0];
  };

  test.each([
    ["Shop.Repo.one(Shop.Cart)", "MyBase.Repo.one(Shop.Cart)"],
    ["Shop.Unknown.call()", "MyBase.Unknown.call()"],
    ["Application.get_env(:shop, :key)", "Application.get_env(:my_base, :key)"],
    ['log("shop-worker")', 'log("my-base-worker")'],
    ["workshop = 1", "workshop = 1"],
  ])("in shared code, %s is %s", async (line, source) => expect(await added(line)).toBe(source));

  test("a plain word in shared code is not guessed at", async () =>
    expect(await added("# each shop has one")).toMatch(/unclear whether "shop" means the app.*router\.ex:8/));

  test("one prefix for a module of the app and one of the Base Project is left", async () => {
    expect(await added("alias Shop.{Repo, Router}")).toBe("alias MyBase.{Repo, Router}");
    expect(await added("alias Shop.{Repo, Cart}")).toMatch(/unclear whether "Shop"/);
  });

  test("stays where renaming would not bring it back", async () =>
    expect(await added('Shop.Repo.get("https://example.com/shop")', "rename: { mode: careful }")).toBe(
      'MyBase.Repo.get("https://example.com/shop")',
    ));

  test("in the app's own code, only what the Base Project owns gets the base name", async () => {
    const edits = { "lib/shop/cart.ex": [["end\n", "  # shop\n  def x, do: Shop.New.a(Shop.Repo, :shop)\nend\n"]] };
    expect((await carry(project(), edits)).patch).toEqual({
      "lib/shop/cart.ex": CART.replace("end\n", "  # shop\n  def x, do: Shop.New.a(MyBase.Repo, :my_base)\nend\n"),
    });
  });

  test("a folder of the app stays the app's, though a file in it has the base name", async () => {
    const source = project("", { "lib/shop/pay/my_base_rates.ex": "rates\n" });
    const { patch } = await carry(source, { "lib/shop/repo.ex": [["end", "Shop.Pay\nend"]] });
    expect(patch["lib/my_base/repo.ex"]).toContain("Shop.Pay");
  });

  test("follows the module when only its last part changes", async () => {
    const { patch } = await carry(project(), { "lib/shop/cart.ex": [["Shop.Repo.all", "Shop.Cart.all"]] });
    expect(patch["lib/shop/cart.ex"]).toBe(CART.replace("MyBase.Repo", "Shop.Cart"));
  });

  test("words that the target kept stay as each was spelt", async () => {
    const source = project("", { "lib/my_base/a.md": "MyBase serves Shop\n" });
    const { patch } = await carry(source, { "lib/shop/a.md": "Shop now serves Shop\n" });
    expect(patch).toEqual({ "lib/my_base/a.md": "MyBase now serves Shop\n" });
  });
});

describe("what is left does not hold back the rest", () => {
  const RULE = 'modify:\n  - { files: "**/router.ex", replace: "/third", with: "/ruled" }';
  const SLOT = {
    "lib/shop/uniform.yml": "slots: { plugs: plug :auth }",
    [SOURCE]: ROUTER.replace('  get "/last"', '  # uniform:slot:plugs\n  get "/last"'),
  };

  test.each<[string, object, [string, string], RegExp]>([
    ["beside another app's block", project(), ['"/first"\n', '"/first"\n  new\n'], /which side.*router\.ex:\d/],
    ["at the end of the app's fence", project(), ['  get "/last"', '  new\n  get "/last"'], /which side/],
    ["below an edited line, before a fence", project(), ['"/third"\n', '"/third", :a\n  new\n'], /which side/],
    ["above an edited line, after a fence", project(), ['  get "/last"', '  new\n  get "/last", :a'], /which side/],
    ["a rule's text", project(RULE), ["/ruled", "/other"], /a rule wrote this text\. Edit uniform\.yml:4/],
    ["a slot's text", project("", SLOT), [":auth", ":none"], /a slot wrote this text\. Edit lib\/shop\/uniform\.yml:1/],
    ["the base name itself", project(), ['"/second"', '"/my_base"'], /ejecting again would not give this text/],
  ])("%s", async (_, source, edit, reason) => {
    const { patch, left } = await carry(source, { [EJECTED]: [["Router do", "Router do # ok"], edit] });
    expect(patch).toEqual({ [SOURCE]: source[SOURCE].replace("Router do", "Router do # ok") });
    expect(left).toEqual([expect.stringMatching(reason)]);
  });

  test("the rest of a line that a rule changed is carried", async () => {
    const { patch } = await carry(project(RULE), { [EJECTED]: [['get "/ruled"', 'post "/ruled"']] });
    expect(patch).toEqual({ [SOURCE]: ROUTER.replace('get "/third"', 'post "/third"') });
  });

  test("a template, a lock, and a dep that pruning would take out again", async () => {
    const edits = {
      "config/runtime.exs": [["title:", "name:"]],
      "mix.lock": [["1.", "2."]],
      "mix.exs": [
        ["{:jason,", '{:new_dep, "1.0.0"},\n      {:jason,'],
        ["use Mix.Project", "use Mix.Project # ok"],
      ],
    };
    const { patch, left } = await carry(harborFiles(), edits, { app: "crew" });
    expect(patch).toEqual({ "mix.exs": String(harborFiles()["mix.exs"]).replace("Mix.Project", "Mix.Project # ok") });
    expect(left).toEqual([
      "config/runtime.exs: a template wrote this text. Edit uniform/templates/config/runtime.exs.liquid:3",
      expect.stringMatching(/^mix\.exs: .*(Edit|Project's) mix\.exs/),
      expect.stringMatching(/^mix\.lock: the lock is pruned/),
    ]);
  });

  test("a line that moved is not taken out unless it is put in", async () => {
    const line = "  plug :session, repo: Shop.Repo\n";
    const { patch, left } = await carry(project(), {
      [EJECTED]: [
        [line, ""],
        ['  get "/last"', `${line}  get "/last"`],
      ],
    });
    expect([patch, left.length]).toEqual([{}, 2]);
  });
});

describe("when the Base Project has moved on", () => {
  const fix = { [EJECTED]: [['"/last"', '"/final"']] };

  test("changes elsewhere in the file are kept, also if it has moved", async () => {
    const moved = ROUTER.replace("  plug", "  plug :log\n  plug");
    const since = { [SOURCE]: null, "lib/my_base/web/router.ex": moved };
    expect((await carry(project(), fix, { since })).patch).toEqual({
      "lib/my_base/web/router.ex": moved.replace('"/last"', '"/final"'),
    });
  });

  test("a change that it has already is nothing", async () =>
    expect(await carry(project(), fix, { since: { [SOURCE]: fix[EJECTED] } })).toMatchObject({ patch: {}, left: [] }));

  test.each([
    ["changed the line", { [SOURCE]: [['"/last"', '"/end"']] }, fix],
    ["deleted the file", { [SOURCE]: null }, fix],
    ["changed a deleted file", { "lib/shop/cart.ex": [["all,", "any,"]] }, { "lib/shop/cart.ex": null }],
    ["added the same file", { "lib/shop/new.ex": "a\n" }, { "lib/shop/new.ex": "b\n" }],
  ])("it is a conflict if it %s", async (_, since, edits) =>
    expect(await carry(project(), edits, { since })).toMatchObject({
      patch: {},
      left: [expect.stringContaining("conflict")],
    }),
  );
});
