import { describe, expect, test } from "vitest";
import { harborFiles } from "../support/harbor.ts";
import { smallProject } from "../support/project.ts";
import { carry } from "./carry.ts";

const PNG = Buffer.from([0x89, 0, 1, 0xff]);

describe.each(["yaml", "elixir"] as const)("whole files, in the %s form", (form) => {
  const harbor = harborFiles(form);
  const carryIn = (edits, app = "dock_watch") => carry(harbor, edits, { app });

  test("a new file goes where the rules would have taken it from", async () => {
    const controller = "defmodule DockWatchWeb.PierController do\n  plug DockWatchWeb.Router\nend\n";
    const edits = {
      "lib/dock_watch/pier.ex": "defmodule DockWatch.Pier do\nend\n",
      "lib/dock_watch_web/controllers/pier_controller.ex": controller,
      "lib/dock_watch_web/plugs/auth.ex": "defmodule DockWatchWeb.Plugs.Auth do\nend\n",
      "assets/vendor/dock_watch.js": "DockWatch\n",
      "test/money/money_test.exs": "ok\n",
      "assets/js/logo.png": PNG,
    };
    expect(await carryIn(edits)).toEqual({
      patch: {
        "lib/dock_watch/pier.ex": "defmodule DockWatch.Pier do\nend\n",
        "lib/dock_watch/controllers/pier_controller.ex": controller.replace(
          "DockWatchWeb.Router",
          "HarborBaseWeb.Router",
        ),
        "lib/harbor_base_web/plugs/auth.ex": "defmodule HarborBaseWeb.Plugs.Auth do\nend\n",
        "assets/vendor/dock_watch.js": "DockWatch\n",
        "test/money/money_test.exs": "ok\n",
        "assets/js/logo.png": PNG,
      },
      left: [],
      alsoAffects: ["crew", "tide_2go"],
    });
  });

  test("deletions, modes and binary files", async () => {
    const edits = {
      "lib/dock_watch/pages.ex": null,
      "priv/static/coral.png": PNG,
      "lib/money/money.ex": { executable: String(harbor["lib/money/money.ex"]).replaceAll("HarborBase", "DockWatch") },
    };
    const { patch, left } = await carryIn(edits);
    expect(left).toEqual([]);
    expect(patch).toEqual({ ...edits, "lib/money/money.ex": { executable: harbor["lib/money/money.ex"] } });
  });

  test("a move is left with its edits if a rule would lose the file", async () => {
    const router = 'defmodule CrewWeb.Router do\n  use Plug.Router\n\n  forward("/crew", to: Crew.Pages)\n\n';
    const moved = `${router}  match(_, do: send_resp(conn, 404, "gone"))\nend\n`;
    const edits = { "lib/crew_web/router.ex": null, "lib/crew_web/routes.ex": moved.replace('"/crew"', '"/"') };
    expect(await carryIn(edits, "crew")).toMatchObject({ patch: {}, left: [expect.stringContaining("routes.ex")] });
  });

  test.each([
    ["notes.txt", /no rule would eject/],
    ["lib/dock_watch/.env", /no rule would eject/],
    ["lib/dock_watch/scratch_dev.ex", /has lib\/dock_watch\/scratch_dev.ex already/],
  ])("a new %s is left", async (path, reason) =>
    expect(await carryIn({ [path]: "x\n" })).toMatchObject({ patch: {}, left: [expect.stringMatching(reason)] }),
  );
});

const FENCED = "one line of it\n# uniform:app:desk\nsecret\n# /uniform:app:desk\nanother line of it\nMyBase\n";
const shared = (rules = "", files = {}) =>
  smallProject(`deps: { always: { lib: [core] } }\n${rules}`, {
    "lib/desk/uniform.yml": "",
    "lib/desk/desk.ex": "desk\n",
    "lib/core/fenced.ex": FENCED,
    "lib/core/plain.ex": "plain\n",
    "lib/vault/vault.ex": "vault\n",
    ...files,
  });

test("a moved file keeps its source's text, with the other apps' lines", async () => {
  const edits = { "lib/core/fenced.ex": null, "lib/core/moved.ex": "one line of it\nanother line of it\nShop!\n" };
  expect((await carry(shared(), edits)).patch).toEqual({
    "lib/core/fenced.ex": null,
    "lib/core/moved.ex": FENCED.replace("MyBase", "MyBase!"),
  });
});

test("where two folders become one, a new file is the app's own unless shared code needs it", async () => {
  const source = smallProject("deps: { always: { lib: [my_base] } }", {
    "lib/my_base/app.ex": "start()\n",
    "test/my_base/app_test.exs": "test\n",
    "lib/shop/cart.ex": "cart()\n",
    "test/shop/cart_test.exs": "test\n",
  });
  const edits = {
    "lib/shop/app.ex": "start(Shop.Cache)\n",
    "lib/shop/cache.ex": "defmodule Shop.Cache\n",
    "test/shop/cache_test.exs": "defmodule Shop.CacheTest\n",
    "lib/shop/coupon.ex": "defmodule Shop.Coupon, Shop.Cache\n",
  };
  expect((await carry(source, edits)).patch).toEqual({
    "lib/my_base/app.ex": "start(MyBase.Cache)\n",
    "lib/my_base/cache.ex": "defmodule MyBase.Cache\n",
    "test/my_base/cache_test.exs": "defmodule MyBase.CacheTest\n",
    "lib/shop/coupon.ex": "defmodule Shop.Coupon, MyBase.Cache\n",
  });
});

test("a new file finds a rule with `to`, and a moved folder that has no file yet", async () => {
  const source = shared("target_path: [{ from: lib/shop/views/, to: web/ }]", {
    "lib/shop/uniform.yml": "files: [{ file: brand/shop/*.css, to: css }]",
  });
  expect((await carry(source, { "css/a.css": "a\n", "web/b.ex": "b\n" })).patch).toEqual({
    "brand/shop/a.css": "a\n",
    "lib/shop/views/b.ex": "b\n",
  });
});

describe("a target is not trusted", () => {
  const WIDE =
    'templates: templates\nbase_files: [{ file: "**/*", match_dot: true }]\nafter_eject: [sh ./bin/finish.sh]';
  const wide = shared(WIDE, {
    "templates/a.txt.liquid": "a\n",
    ".github/workflows/ci.yml": "on: push\n",
    ".gitignore": ".env\n",
    "bin/finish.sh": "true\n",
    "lib/core/link": { link: "plain.ex" },
  });
  const FENCE = "# uniform:app:shop\nx\n# /uniform:app:shop\n";
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 1\n`;

  test.each<[string, unknown, RegExp]>([
    ["uniform.yml", "name: x\n", /Blueprint/],
    ["Uniform.YAML", "name: x\n", /Blueprint/],
    ["lib/core/uniform.yml", "", /manifest/],
    ["lib/shop/uniform.exs", "[]", /manifest/],
    ["templates/a.txt.liquid", "{% if %}", /template/],
    ["templates/b.eex.liquid", "b", /template/],
    [".github/workflows/ci.yml", "on: fork\n", /workflows/],
    [".github/workflows/new.yml", "on: fork\n", /workflows/],
    [".github/workflows/ci.yml", null, /workflows/],
    [".gitignore", "", /git's own/],
    ["lib/core/.gitattributes", "* filter=x\n", /git's own/],
    ["bin/finish.sh", "env\n", /after_eject/],
    ["lib/desk/desk.ex", "mine\n", /another app/],
    ["test/desk/new.ex", "mine\n", /another app/],
    ["lib/Desk/new.ex", "mine\n", /one name/],
    ["lib/vault/vault.ex", null, /lib that the app does not get/],
    ["../outside", "x", /outside the project/],
    ["lib/core/.GIT/config", "x", /\.git/],
    ["lib/core/a\nb", "x", /not safe/],
    ["lib/core/PLAIN.ex", "x", /one name/],
    ["lib/core/link/inside", "x", /in the way|no rule/],
    ["lib/core/new", { link: "/etc/passwd" }, /link/],
    ["lib/core/plain.ex", { link: "plain\n" }, /link/],
    ["lib/core/link", { link: "../vault/vault.ex" }, /link/],
    ["lib/core/big.bin", POINTER, /Git LFS/],
    ["lib/core/plain.ex", `plain\n${FENCE}`, /fence/],
    ["lib/core/plain.ex", "# uniform:slot:key\nplain\n", /slot/],
    ["lib/core/new.ex", FENCE, /fence/],
    ["lib/core/new.bin", `\0\n${FENCE}`, /fence/],
    ["lib/core/fenced.ex", null, /holds fences/],
  ])("%j as %j is left, beside a change that is carried", async (path, content, reason) => {
    const { patch, left } = await carry(wide, { [path]: content, "lib/shop/fix.ex": "fix\n" });
    expect(left).toEqual([expect.stringMatching(reason)]);
    expect(patch).toEqual({ "lib/shop/fix.ex": "fix\n" });
  });

  test("a file with fences cannot be moved into the app's own folder", async () => {
    const edits = { "lib/core/fenced.ex": null, "lib/shop/mine.ex": "one line of it\nanother line of it\nShop\n" };
    expect(await carry(shared(), edits)).toMatchObject({ patch: {}, left: [expect.stringMatching(/fence/)] });
  });

  test("a manifest that is a link to a shared file is not changed through it", async () => {
    const source = shared("", { "lib/desk/uniform.yml": { link: "../core/desk.yml" }, "lib/core/desk.yml": "{}\n" });
    const { patch, left } = await carry(source, { "lib/core/desk.yml": "modify: []\n" });
    expect([patch, left]).toEqual([{}, [expect.stringContaining("lib/desk/uniform.yml")]]);
  });

  test("a change may not keep another app from being ejected", async () => {
    const rule = "modify: [{ files: lib/core/plain.ex, replace: plain, with: fancy }]";
    const { patch, left } = await carry(shared("", { "lib/desk/uniform.yml": rule }), { "lib/core/plain.ex": "x\n" });
    expect([patch, left]).toEqual([{}, [expect.stringContaining("desk could no longer be ejected")]]);
  });

  test("an app that fails anyway is named only if it gets the file", async () => {
    const source = shared("", {
      "lib/desk/desk.ex": "# uniform:remove\n",
      "lib/desk/uniform.yml": "modify: [{ files: lib/desk/*, replace: x, with: y }]",
    });
    expect((await carry(source, { "lib/shop/new.ex": "x\n" })).alsoAffects).toEqual([]);
    expect((await carry(source, { "lib/core/plain.ex": "x\n" })).alsoAffects).toEqual(["desk"]);
  });

  describe("an Elixir Blueprint", () => {
    const harbor = harborFiles("elixir");
    const append = (line: string) =>
      carry(harbor, { "config/config.exs": [['"DUB"\n', `"DUB"\n${line}\n`]] }, { app: "crew" });

    test.each(['config :crew, Uniform, destination: "/"', "config :crew, Uniform, blueprint: Crew.Pages"])(
      "is not reached by %s",
      async (line) => expect(await append(line)).toMatchObject({ patch: {}, left: [expect.anything()] }),
    );

    test("leaves the rest of the file that names it open", async () =>
      expect((await append("config :crew, pool: 2")).patch).toEqual({
        "config/config.exs": `${harbor["config/config.exs"]}config :harbor_base, pool: 2\n`,
      }));
  });
});
