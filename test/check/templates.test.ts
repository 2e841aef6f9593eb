import { describe, expect, test } from "vitest";
import { module, summaries } from "./findings.ts";

const quoted = (name: string, ...lines: string[]) => [`def ${name} do`, "quote do", ...lines, "end", "end"];
const PROJECT = {
  "lib/bank/uniform.yml": "lib_deps: [ledger]\n",
  "lib/shop/uniform.yml": "lib_deps: [web]\n",
  "lib/ledger/server.ex": module("Ledger.Server", "def total, do: 0", "def badge(assigns), do: assigns"),
  "lib/web/web.ex": module(
    "MyBaseWeb",
    "defmacro __using__(which) when is_atom(which), do: apply(__MODULE__, which, [])",
    ...quoted("html", "unquote(helpers())"),
    ...quoted("live_view", "use Phoenix.LiveView", "unquote(helpers())"),
    ...quoted("view", 'use Phoenix.View, root: "lib/web/templates", namespace: MyBaseWeb', "unquote(helpers())"),
    ...quoted(
      "helpers",
      "alias Ledger.Server",
      "# uniform:lib:ledger",
      "import Ledger.Server",
      "# /uniform:lib:ledger",
    ),
  ),
};
const places = async (files: Record<string, string>) =>
  (await summaries("", { ...PROJECT, ...files })).map((summary) => summary.replace(/(:\d+)(:\d+)?: .*/, "$1"));

test("a call through an alias that `use` brings in is an error at its own line", async () => {
  const page = module("Shop.Page", "use MyBaseWeb, :html", "def show, do: Server.total()");
  expect(await summaries("", { ...PROJECT, "lib/shop/page.ex": page })).toEqual([
    "error lib/shop/page.ex:3:17: this code uses Ledger.Server, which the app does not get",
  ]);
});

test("a call in a HEEx file that no module is seen to compile is a warning", async () => {
  const files = { "lib/shop/page.html.heex": "<h1>Total</h1>\n<p><%= Ledger.Server.total() %></p>\n" };
  expect(await summaries("", { ...PROJECT, ...files })).toEqual([
    "warning lib/shop/page.html.heex:2:8: this code uses Ledger.Server, which the app does not get: it may not compile",
  ]);
});

describe("in HEEx, in a file and in ~H", () => {
  test.each([
    ["<p>It's {Server.total()}</p>", [1]],
    ['<p title="a > b" class={[\n"a",\nServer.total()]}>', [3]],
    ["<p {Server.total()} :for={a <- %{b: 1}}\n:if={Server.total()}>", [1, 2]],
    ["<Server.badge>\n<:icon size={Server.total()} />\n</Server.badge>", [1, 2]],
    ["\n<.badge />\n{total()}", [2, 3]],
    ["<%= for a <- @all do # each %>\n<%= Enum.map(a, fn b -> %>\n{b + Server.total()}<% end) %><% end %>", [3]],
    ["<script>{Server.total()}\n<%= Server.total() %></script>\n{Server.total()}", [2, 3]],
    ["<!-- <Server.badge /> {Server.total()}\n<%= Server.total() %> -->", [2]],
    ['<a title="{Server.total()}">Server.total()</a><%!-- {Server.total()} --%><%# Server.total() %>', []],
    ["<pre phx-no-curly-interpolation>{Server.total()}</pre>", []],
  ])("%j", async (markup, lines) => {
    const sigil = module("Shop.Card", "use MyBaseWeb, :html", 'def card(assigns), do: ~H"""', markup, '"""');
    expect(
      await places({
        "lib/shop/card.ex": sigil,
        "lib/shop/page.ex": module("Shop.Page", "use MyBaseWeb, :html", 'embed_templates "page/*"'),
        "lib/shop/page/show.html.heex": markup,
      }),
    ).toEqual([
      ...lines.map((line) => `error lib/shop/card.ex:${line + 3}`),
      ...lines.map((line) => `error lib/shop/page/show.html.heex:${line}`),
    ]);
  });
});

test.each([
  ["a LiveView", "lib/web/cart_live.html.heex", "MyBaseWeb.CartLive", "use MyBaseWeb, :live_view"],
  ["a view", "lib/web/templates/admin/cart/show.html.eex", "MyBaseWeb.Admin.CartView", "use MyBaseWeb, :view"],
  [
    "a view with a path",
    "lib/web/mail/a/b.text.eex",
    "Mail",
    'use Phoenix.View, root: "lib/web", path: "mail", pattern: "**/*"',
  ],
  ["embed_templates with a root", "lib/shop/a.html.heex", "Mail", 'embed_templates "*", root: "../shop"'],
])("%s gives its aliases to its template, and to no other", async (_kind, path, name, line) => {
  const call = "<%= S.total() %>";
  const host = module(name, "alias Ledger.Server, as: S", line);
  expect(await places({ "lib/web/host.ex": host, [path]: call, "lib/web/templates/cart/show.html.eex": call })).toEqual(
    [`error ${path}:1`],
  );
});

test.each(["<p {", "<%= Ledger.", "<script>", "<!--", "{".repeat(5000), "<a ".repeat(5000)])(
  "a template that is cut off still has its earlier calls read (%#)",
  async (rest) => {
    const files = { "lib/shop/a.html.heex": `{Ledger.Server.total()}\n${rest}` };
    expect(await places(files)).toEqual(["warning lib/shop/a.html.heex:1"]);
  },
);

test("modules that use each other do not stop the check", async () => {
  const lender = (name: string, other: string) =>
    module(name, "defmacro __using__(_) do", "quote do", `use ${other}`, "alias Ledger.Server", "end", "end");
  const files = { "lib/shop/a.ex": lender("A", "B"), "lib/shop/b.ex": lender("B", "A") };
  expect(await places({ ...files, "lib/shop/c.ex": module("C", "use A", "def f, do: Server.total()") })).toEqual([
    "error lib/shop/c.ex:3",
  ]);
});
