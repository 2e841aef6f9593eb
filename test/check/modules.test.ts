import { describe, expect, test } from "vitest";
import { check, module, summaries } from "./findings.ts";

const NEW = "def new, do: 1";
const CALL = "def f, do: Money.new()";
const MONEY = { "lib/money/money.ex": module("Money", NEW), "lib/bank/uniform.yml": "lib_deps: [money]\n" };
const SHOP = { ...MONEY, "lib/shop/uniform.yml": "" };
const ALWAYS_WEB = "deps: { always: { lib: [web] } }\n";
const MISSING = "uses Money, which the app does not get";

describe("the hint names what to change", () => {
  const cart = { "lib/shop/cart.ex": module("Shop.Cart", CALL) };
  const withMoney = { ...MONEY, ...cart, "lib/shop/uniform.yml": "lib_deps: [money]\n" };

  test.each([
    [
      "the manifest, for the app's own code",
      "",
      { ...SHOP, ...cart },
      "add money to lib_deps in lib/shop/uniform.yml.",
    ],
    [
      "the lib's rules, for a lib's code",
      "deps:\n  always: { lib: [web] }\n  lib:\n    web: {}\n",
      { ...SHOP, "lib/web/page.ex": module("Page", CALL) },
      'add money to lib_deps of the lib "web" at uniform.yml:5, or put this code in a uniform:lib:money fence.',
    ],
    [
      "only",
      "deps:\n  lib:\n    money:\n      only: [lib/money/tax.ex]\n",
      { ...withMoney, "lib/money/tax.ex": "" },
      'add lib/money/money.ex to `only` of the lib "money" at uniform.yml:5.',
    ],
    ["except", "deps: { lib: { money: { except: '**/money.ex' } } }", withMoney, "`except` at uniform.yml:2"],
    [
      "app_lib_except",
      "app_lib_except: ['**/dev.ex']",
      { ...cart, "lib/shop/uniform.yml": "", "lib/shop/dev.ex": module("Money", NEW) },
      "lib/shop/dev.ex is left out by `app_lib_except` at uniform.yml:2",
    ],
    [
      "the fence around the definition",
      "",
      { ...withMoney, "lib/money/money.ex": `\n# uniform:app:bank\n${module("Money", NEW)}# /uniform:app:bank\n` },
      "the fence uniform:app:bank at lib/money/money.ex:2 cuts its definition",
    ],
    [
      "the other app",
      "",
      { ...cart, "lib/shop/uniform.yml": "", "lib/bank/uniform.yml": "", "lib/bank/money.ex": module("Money", NEW) },
      'it belongs to the app "bank"',
    ],
    [
      "base_files, for a file outside any lib",
      "",
      { ...cart, "lib/shop/uniform.yml": "", "lib/money.ex": module("Money", NEW) },
      "Add `file: lib/money.ex` to base_files",
    ],
    [
      "the override that hides it",
      "",
      {
        ...withMoney,
        "lib/shop/uniform.yml": "lib_deps: [money]\nfiles: [{ file: lib/shop/own.ex, to: lib/money/money.ex }]",
        "lib/shop/own.ex": module("Cash"),
      },
      "lib/shop/own.ex takes the place of lib/money/money.ex",
    ],
  ])("%s", async (_story, blueprint, files, hint) => {
    expect(await check(blueprint, files)).toEqual([
      {
        summary: expect.stringMatching(`^error .*:2:14: this code ${MISSING}$`),
        hint: expect.stringContaining(hint),
        apps: ["shop"],
      },
    ]);
  });
});

describe("a finding points at what was written", () => {
  test("past cuts, slots and edits, and not at the line's twin in a fence", async () => {
    const page = module("Page", "# uniform:slot:top", "# uniform:lib:money", CALL, "# /uniform:lib:money", CALL);
    const blueprint = `${ALWAYS_WEB}modify: [{ files: lib/web/page.ex, prepend: "# one\\n# two\\n" }]`;
    const files = { ...SHOP, "lib/web/page.ex": page, "lib/shop/uniform.yml": 'slots: { top: "@a 1\\n@b 2\\n@c 3" }' };
    expect(await summaries(blueprint, files)).toEqual([`error lib/web/page.ex:6:14: this code ${MISSING}`]);
  });

  test("at a line that a rule only edited", async () => {
    const blueprint = `${ALWAYS_WEB}modify: [{ files: lib/web/page.ex, replace: "def f", with: "def other" }]`;
    expect(await summaries(blueprint, { ...SHOP, "lib/web/page.ex": module("Page", CALL) })).toEqual([
      `error lib/web/page.ex:2:14: this code ${MISSING}`,
    ]);
  });

  test("at the slot's text or the modify rule that brings the line", async () => {
    const manifest = `slots:\n  body: "${CALL}"\nmodify:
  - { files: lib/web/page.ex, prepend: "# harmless\\n" }
  - { files: lib/web/page.ex, append: "%Money{}\\n" }
  - { files: lib/web/page.ex, prepend: "# as harmless\\n" }`;
    const files = {
      ...SHOP,
      "lib/web/page.ex": module("Page", "# uniform:slot:body"),
      "lib/shop/uniform.yml": manifest,
    };
    expect(await summaries(ALWAYS_WEB, files)).toEqual([
      `error lib/shop/uniform.yml:2:3: this slot's text, in lib/web/page.ex, ${MISSING}`,
      `error lib/shop/uniform.yml:5:39: this modify rule, in lib/web/page.ex, ${MISSING}`,
    ]);
  });

  test("at a template's line", async () => {
    const template =
      "{% if false %}\n\n{% endif %}\ndefmodule {{ app.name.camel }} do\n  def {{ 'f' }}, do: Money.new()\nend\n";
    const blueprint = "templates: t\nbase_files: [template: lib/root.ex]";
    expect(await summaries(blueprint, { ...SHOP, "t/lib/root.ex.liquid": template })).toEqual([
      `error t/lib/root.ex.liquid:5:22: this code ${MISSING}`,
    ]);
  });

  test("in a file with CRLF and a byte-order mark", async () => {
    const cart = `\uFEFF${module("Shop.Cart", "# é", CALL).replaceAll("\n", "\r\n")}`;
    expect(await summaries("", { ...SHOP, "lib/shop/cart.ex": cart })).toEqual([
      `error lib/shop/cart.ex:3:14: this code ${MISSING}`,
    ]);
  });
});

test("a renamed module is reported once, under its name in the Base Project, with the hint for each app", async () => {
  const blueprint = `deps:
  always: { lib: [web] }
  lib: { tools: { except: lib/tools/dev.ex } }`;
  const findings = await check(blueprint, {
    "lib/web/page.ex": module("MyBaseWeb.Page", "def f, do: MyBase.Dev.new()"),
    "lib/tools/dev.ex": module("MyBase.Dev", NEW),
    "lib/bank/uniform.yml": "lib_deps: [tools]",
    "lib/my_base_admin/uniform.yml": "",
    "lib/shop/uniform.yml": "",
  });
  expect(findings).toEqual([
    {
      summary: "error lib/web/page.ex:2:14: this code uses MyBase.Dev, which the app does not get",
      hint: expect.stringMatching(/^for bank: .*`except`.*\nfor my_base_admin, shop: add tools to lib_deps/),
      apps: ["bank", "my_base_admin", "shop"],
    },
  ]);
});

test("routes and configuration that name a missing module get warnings, and a component an error", async () => {
  const router = module(
    "Router",
    'scope "/", Money do',
    '  get "/", PageController, :index',
    "end",
    'get "/plug" do',
    "  Money.PageController.new()",
    "end",
  );
  expect(
    await summaries(`${ALWAYS_WEB}base_files: [file: config/config.exs]`, {
      ...SHOP,
      "lib/money/page_controller.ex": module("Money.PageController"),
      "lib/web/router.ex": router.replace(/ {2}get "\/plug".*?end\n/s, ""),
      "lib/web/plug.ex": router.replace("Router", "Plugged"),
      "lib/web/page.ex": module("Page", 'def f(assigns), do: ~H"""', "<p>Money.new</p>", "<Money.tag />", '"""'),
      "config/config.exs": "import Config\nconfig :my_base, Money, on: true\nconfig :my_base, repos: [Money]\n",
    }),
  ).toEqual([
    `error lib/web/page.ex:4:4: this code ${MISSING}`,
    "error lib/web/plug.ex:6:5: this code uses Money.PageController, which the app does not get",
    `warning config/config.exs:3:26: this code ${MISSING}: it compiles, but may fail when it runs`,
    "warning lib/web/router.ex:3:14: this code uses Money.PageController, which the app does not get: it compiles, but may fail when it runs",
  ]);
});

test("a module that comes through a link, or from a file with a broken fence, is not called missing", async () => {
  const files = {
    "lib/shop/uniform.yml": "",
    "lib/shop/cart.ex": module("Shop.Cart", "def f, do: {MyBase.Tax.new(), Money.new()}"),
    "lib/shop/money.ex": { link: "money.txt" },
    "lib/shop/money.txt": module("Money", NEW),
    "lib/shop/tax.ex": module("MyBase.Tax", "# uniform:remove"),
  };
  expect(await summaries("", files)).toEqual(["error lib/shop/tax.ex:2:3: the fence uniform:remove is never closed"]);
});

test("code that nests thousands of levels deep does not stop the check", async () => {
  const deep = module("Shop.Deep", "alias Money.Rate", `def f(a), do: a${" <> a".repeat(8000)}`);
  expect(await summaries("", { ...SHOP, "lib/shop/a.ex": deep, "lib/shop/b.ex": module("Shop.B", CALL) })).toEqual([
    `error lib/shop/b.ex:2:14: this code ${MISSING}`,
    expect.stringContaining("warning lib/shop/a.ex: this file is not checked"),
  ]);
});

describe("Elixir that no longer parses", () => {
  const app = (code: string, manifest = "") => ({ "lib/shop/uniform.yml": manifest, "lib/shop/cart.ex": code });

  test("is blamed on the fence that breaks it, not on a sound one", async () => {
    const fence = (line: string) => ["# uniform:remove", line, "# /uniform:remove"];
    expect(await check("", app(module("Cart", ...fence("@a 1"), "", ...fence("def f do"), "1", "end")))).toEqual([
      {
        summary:
          'error lib/shop/cart.ex:6: lib/shop/cart.ex is not valid Elixir once ejected: "end" belongs to nothing',
        hint: expect.stringContaining("cutting the block of uniform:remove breaks it"),
        apps: ["shop"],
      },
    ]);
  });

  test("is blamed on a slot's text", async () => {
    const files = app("[\n  # uniform:slot:items\n  2\n]\n", 'slots: { items: "{1," }');
    expect(await summaries("", files)).toEqual([
      expect.stringMatching(/^error lib\/shop\/uniform.yml:1:10: .*not valid/),
    ]);
  });

  test("is found in what a template gives", async () => {
    const files = { ...app(""), "t/a.exs.liquid": "if true do\n{% if false %}end{% endif %}\n" };
    expect(await summaries("templates: t\nbase_files: [template: a.exs]", files)).toEqual([
      expect.stringMatching(/^error t\/a.exs.liquid.*not valid Elixir/),
    ]);
  });

  test("is no error where the file did not parse before", async () => {
    expect(
      await check("", app("defmodule <%= @name %> do\n# uniform:remove\n1\n# /uniform:remove\nend\n")),
    ).toMatchObject([{ summary: expect.stringMatching(/^warning .* is not checked/) }]);
  });
});
