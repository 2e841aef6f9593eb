/** The compiler's cases for what one file takes from another, and for what a build needs besides modules. */
import { CALL, type CompilerCase, cut, fails, kit, mixExs, module, NEW, passes, using, warns } from "./compiler-kit.ts";

const TAX = "def f, do: Tax.new()";
const quoted = (code: string) => `quote do\n${code}\nend`;
const inner = (code: string) => ({
  "lib/kit/inner.ex": module("Kit.Inner", `defmacro __using__(_) do\n${quoted(code)}\nend`),
});
const OWN_TAX = { "lib/kit/tax.ex": module("Kit.Tax", NEW) };
const WEB = {
  ...OWN_TAX,
  ...kit(`defmacro __using__({which, options}), do: apply(__MODULE__, which, [options])
defmacro __using__(which) when is_atom(which), do: apply(__MODULE__, which, [])
def html(_options \\\\ []) do\n${quoted("unquote(helpers())")}\nend
defp helpers do\n${quoted("alias Money.Tax")}\nend
def plain do\n${quoted("alias Kit.Tax")}\nend`),
};
const RENDER = 'require EEx\nEEx.function_from_file(:def, :f, Path.join(__DIR__, "cart.eex"), [:_a])';
const WITH_EEX = mixExs("", "def application, do: [extra_applications: [:eex]]");
const template = (text: string) => ({ ...WITH_EEX, "lib/shop/cart.eex": text });
const SIGIL = kit("defmacro sigil_E({:<<>>, _, [text]}, []), do: EEx.compile_string(text)");

export const LOAN_CASES: Record<string, CompilerCase> = {
  "an alias from use, to a missing module": fails(`use Kit\n${TAX}`, using("alias Money.Tax")),
  "several aliases from use": fails(`use Kit\n${TAX}`, using("alias Money.{Rate, Tax}")),
  "an alias with as from use": fails("use Kit\ndef f, do: T.new()", using("alias Money.Tax, as: T")),
  "a namespace from use": fails("use Kit\nalias M.Tax\ndef f, do: Tax.new()", using("alias Money, as: M")),
  "an alias from use that nothing calls": passes("use Kit", using("alias Money.Tax")),
  "an alias from a nested use": fails(`use Kit\n${TAX}`, { ...using("use Kit.Inner"), ...inner("alias Money.Tax") }),
  "a call in a nested use": fails("use Kit", { ...using("use Kit.Inner"), ...inner(CALL) }),
  "an alias from use, in an inner module": fails(`use Kit\n${module("Line", TAX)}`, using("alias Money.Tax")),
  "an alias after use": passes(`use Kit\nalias Kit.Tax\n${TAX}`, { ...using("alias Money.Tax"), ...OWN_TAX }),
  "an alias before use": fails(`alias Kit.Tax\ndef g, do: Tax.new()\nuse Kit\n${TAX}`, {
    ...using("alias Money.Tax"),
    ...OWN_TAX,
  }),
  "an alias from a web module's helper": fails(`use Kit, :html\n${TAX}`, WEB),
  "an alias from a web module's option in a tuple": fails(`use Kit, {:html, []}\n${TAX}`, WEB),
  "an alias from another part of a web module": passes(`use Kit, :plain\n${TAX}`, WEB),
  "an alias from a use with default options": fails(
    `use Kit\n${TAX}`,
    kit(`defmacro __using__(_ \\\\ []), do: [shared()]\ndefp shared do\n${quoted("alias Money.Tax")}\nend`),
  ),
  "an alias that use may bring": warns(`use Kit, on: false\n${TAX}`, {
    "lib/kit/tax.ex": module("Tax", NEW),
    ...kit(`defmacro __using__(options) do\nif options[:on] do\n${quoted("alias Money.Tax")}\nend\nend`),
  }),
  "an alias from use, in a fence": fails(`use Kit\n${TAX}`, { ...using(cut("alias Kit.Tax")), ...OWN_TAX }),
  "a nested use in a fence": fails(`use Kit\n${TAX}`, {
    ...using(cut("use Kit.Inner")),
    ...inner("alias Kit.Tax"),
    ...OWN_TAX,
  }),
  "a use in a fence": fails(`${cut("use Kit")}\n${TAX}`, { ...using("alias Kit.Tax"), ...OWN_TAX }),
  "an import in a fence": fails(`${cut("import Money")}\ndef f(a), do: a |> add`),
  "an import from use, in a fence": fails("use Kit\ndef f, do: &add/1", using(cut("import Money"))),
  "an import from use, in a fence with its call": passes(
    `use Kit\n${cut("def f, do: new()")}`,
    using(cut("import Money")),
  ),
  "an import in a fence, of another function than the one called": passes("use Kit\ndef f, do: new()", {
    ...using(`import Kit.Tax\n${cut("import Money, except: [new: 0]")}`),
    ...OWN_TAX,
  }),

  "a call in a template": fails(RENDER, template("<%= Money.new() %>")),
  "a template with its module's alias": fails(`alias Money.Tax\n${RENDER}`, template("<%= Tax.new() %>")),
  "a template with an alias from use": fails(`use Kit, :html\n${RENDER}`, {
    ...WEB,
    ...template("<%= case 1 do %><% 0 -> %>no<% _ -> %><%= Tax.new() %><% end %>"),
  }),
  "a template whose module's import is in a fence": fails(
    `${cut("import Money")}\n${RENDER}`,
    template("<%= new() %>"),
  ),
  "a template whose module hides the name": passes(`alias Kit.Tax, as: Money\n${RENDER}`, {
    ...OWN_TAX,
    ...template("<%= Money.new() %>"),
  }),
  "a template's text and comments": passes(
    RENDER,
    template("Money.new() {Money.new()} <%%= Money.new() %> <%!-- <%= Money.new() %> --%>"),
  ),
  "a template that nothing compiles": warns("", template("<%= Money.new() %>")),
  "a template in a sigil": fails('import Kit\ndef f, do: ~E"<%= Money.new() %>"', { ...WITH_EEX, ...SIGIL }),
};

const DATA = { "data/rates.txt": "1\n" };
const shipping = (...rules: string[]) => ({
  "uniform.yml": `deps: { always: { lib: [kit] } }\nbase_files: [${rules.join(", ")}]\n`,
});
const DEPS = ', deps: [{:csv_kit, path: "vendor/csv_kit"}]';
const CSV_KIT = {
  ...mixExs(DEPS),
  "vendor/csv_kit/mix.exs": module(
    "CSVKit.MixProject",
    'use Mix.Project\ndef project, do: [app: :csv_kit, version: "0.1.0"]',
  ),
  "vendor/csv_kit/lib/csv_kit.ex": module("CSVKit.Rows", NEW) + module(":csv_kit", NEW),
};
const WITH_DEP = { "lib/shop/uniform.yml": "mix_deps: [csv_kit]\n" };
const ICONS = {
  "lib/mix/tasks/icons.ex": module("Mix.Tasks.Icons", "use Mix.Task\ndef run(_), do: :ok"),
  "lib/mix/tasks/compile.icons.ex": module(
    "Mix.Tasks.Compile.Icons",
    "use Mix.Task.Compiler\ndef run(_), do: {:ok, []}",
  ),
};

export const BUILD_CASES: Record<string, CompilerCase> = {
  "a file that a module reads": fails('File.read!("data/rates.txt")', DATA),
  "a file that a module reads and the app gets": passes('File.read!("data/rates.txt")', {
    ...DATA,
    ...shipping("file: data/*"),
  }),
  "a file that is found from __DIR__": fails(
    '@path Path.expand("../../data/rates.txt", __DIR__)\nFile.read!(@path)',
    DATA,
  ),
  "a file in priv": fails('File.read!(Application.app_dir(:my_base, "priv/rates.txt"))', { "priv/rates.txt": "1\n" }),
  "a file whose name is renamed in the code alone": fails('File.read!("data/my_base.txt")', {
    "data/my_base.txt": "1\n",
    ...shipping("cp_r: data"),
  }),
  "a file that is read by a module that moves": fails("", {
    ...kit('File.read!(Path.join(__DIR__, "README.md"))'),
    "uniform.yml": "deps: { always: { lib: [kit] } }\ntarget_path: [{ from: lib/kit/kit.ex, to: lib/kit.ex }]\n",
  }),
  "a file that a function reads": warns('def f, do: File.read!("data/rates.txt")', DATA),
  "a file that may be absent": warns('File.read("data/rates.txt")', DATA),
  "an external resource": warns('@external_resource "data/rates.txt"', DATA),
  "the files of a wildcard": warns('for path <- Path.wildcard("data/*"), do: File.read!(path)', DATA),
  "a file that mix.exs reads": fails("", {
    ...DATA,
    ...mixExs(", description: text()", 'defp text, do: File.read!("data/rates.txt")'),
  }),
  "a script that a module loads": fails('Code.eval_file("data/rates.txt")', DATA),
  "a file that the configuration imports": fails("", {
    "config/config.exs": 'import Config\nimport_config "#{config_env()}.exs"\n',
    "config/dev.exs": "import Config\n",
    ...shipping("file: config/config.exs"),
  }),

  "a module of a pruned dep": fails("def f, do: CSVKit.Rows.new()", CSV_KIT),
  "an Erlang module of a pruned dep": fails("def f, do: :csv_kit.new()", CSV_KIT),
  "a module of a dep that the app has": passes("def f, do: CSVKit.Rows.new()", {
    ...CSV_KIT,
    ...WITH_DEP,
    ...shipping("cp_r: vendor"),
  }),
  "a path dep that stays behind": fails("", { ...CSV_KIT, ...WITH_DEP }),
  "a pruned dep in extra_applications": fails("", {
    ...CSV_KIT,
    ...mixExs(DEPS, "def application, do: [extra_applications: [:csv_kit]]"),
  }),
  "an Erlang module that stays behind": fails("def f, do: :rates.new()", {
    "src/rates.erl": "-module(rates).\n-export([new/0]).\nnew() -> 1.\n",
  }),
  "a compiler that stays behind": fails("", { ...ICONS, ...mixExs(", compilers: Mix.compilers() ++ [:icons]") }),
  "a task that stays behind": warns("", { ...ICONS, ...mixExs(', aliases: [setup: ["icons --all"]]') }),
};
