/**
 * Small Base Projects, each with the app `shop`, for holding the check to the compiler. All compile as they stand.
 * `scripts/record-compiler.ts` records what becomes of each once ejected.
 */
import { createHash } from "node:crypto";
import type { FileTree } from "../../src/git/blob.ts";
import { CALL, type CompilerCase, cut, fails, kit, mixExs, module, NEW, passes, using, warns } from "./compiler-kit.ts";
import { BUILD_CASES, LOAN_CASES } from "./compiler-more-cases.ts";

export interface Verdict {
  /** Of the ejected files that were compiled. */
  readonly digest: string;
  readonly compiles: boolean;
}

export const VERDICTS_FILE = new URL("compiler-verdicts.json", import.meta.url);

export function digestOf(files: FileTree): string {
  const listing = [...files].map(([path, { blob }]) => `${path} ${blob.id}`).sort();
  return createHash("sha1").update(listing.join("\n")).digest("hex").slice(0, 12);
}

const WEB = kit(`defmacro __using__(which), do: apply(__MODULE__, which, [])
def html do\nquote do\nunquote(helpers())\nend\nend
defp helpers do\nquote do\nimport Money\ndef f, do: new()\nend\nend
def plain, do: quote(do: def(f, do: 1))
def priced do\nquote do\nimport Money\ndef f, do: new()\nend\nend`);
const blueprint = (text: string) => ({ "uniform.yml": text, "lib/shop/uniform.yml": "lib_deps: [kit]\n" });
const PATHS_BY_ENV = mixExs(
  ", elixirc_paths: paths(Mix.env())",
  'defp paths(:test), do: ["lib", "test/shop"]\ndefp paths(_), do: ["lib"]',
);

export const COMPILER_CASES: Record<string, CompilerCase> = {
  "a call": fails(CALL),
  "a call to a lib that the app has": passes(CALL, { "lib/shop/uniform.yml": "lib_deps: [money]\n" }),
  "a call in a fence": passes(cut(CALL)),
  "a pipe without parentheses": fails("def f(a), do: a |> Money.add"),
  "a capture": fails("def f, do: &Money.add/1"),
  "a default argument": fails("def f(a \\\\ Money.new()), do: a"),
  "a call in the module's body": fails("@one Money.new()\ndef f, do: @one"),
  "a call through an attribute": fails("@money Money\ndef f, do: @money.new()"),
  "a call through a variable": warns("def f do\nmoney = Money\nmoney.new()\nend"),
  "a call through apply": warns("def f, do: apply(Money, :new, [])"),
  "a supervisor's child": warns("def children, do: [Money, {Money.Tax, []}]"),
  "a process name": passes("def options, do: [name: Money]"),
  "the Elixir prefix": fails("alias Kit, as: Money\ndef f, do: {Money, Elixir.Money.new()}"),
  "a quoted atom": fails('def f, do: :"Elixir.Money".new()'),
  interpolation: fails('def f, do: "#{Money.new()}"'),
  "strings, docs and comments": passes('@doc "Money.new()"\n# Money.new()\ndef f, do: ~S|#{Money.new()}|'),
  raise: fails('def f, do: raise(Money.Error, "no")'),
  rescue: warns("def f(g) do\ng.()\nrescue\ne in Money.Error -> e\nend"),
  "a struct": fails("def f, do: %Money{}"),
  "a struct in a pattern": fails("def f(%Money{cents: cents}), do: cents"),
  "a struct in a type": fails("@type t :: %Money{}"),
  "a remote type": passes("@spec f(Money.t()) :: Money\ndef f(a), do: a"),
  import: fails("import Money\ndef f, do: new()"),
  require: fails("require Money"),
  use: fails("use Payer"),
  "a behaviour": fails("@behaviour Payer\ndef pay, do: :ok"),
  "a compile callback": fails("@before_compile Payer"),
  derive: fails("@derive [{Priced, []}]\ndefstruct [:id]"),
  defdelegate: fails("defdelegate new, to: Money"),
  "defimpl of a missing protocol": fails("defimpl Priced, for: Atom do\ndef price(_), do: 1\nend"),
  "defimpl for a missing struct": passes('defimpl String.Chars, for: Money do\ndef to_string(_), do: ""\nend'),
  "a call in defimpl": fails("defimpl String.Chars, for: Money do\ndef to_string(_), do: Money.new()\nend"),

  "an alias": fails("alias Money.Tax\ndef f, do: Tax.new()"),
  "an alias with as": fails("alias Money.Tax, as: T\ndef f, do: T.new()"),
  "several aliases": fails("alias Money.{Rate, Tax}, warn: false\ndef f, do: Rate.new()"),
  "an alias of an alias": fails("alias Money, as: M\nalias M.Tax\ndef f, do: Tax.new()"),
  "an alias from require": passes("require Kit, as: Money\ndef f, do: Money.new()", kit(NEW)),
  "an alias of a namespace": passes("alias Money, as: M\ndef f, do: M.Kit.new()", kit(NEW, "Money.Kit")),
  "an alias that hides the module": passes(`alias Kit.Money\n${CALL}`, kit(NEW, "Kit.Money")),
  "an alias that comes too late": fails(`${CALL}\nalias Kit.Money\ndef g, do: Money.new()`, kit(NEW, "Kit.Money")),
  "an alias in another function": fails(`def g do\nalias Kit.Money\nMoney.new()\nend\n${CALL}`, kit(NEW, "Kit.Money")),
  "an alias in another branch": fails(
    "def f(a) do\nif a do\nalias Kit.Money\nMoney.new()\nelse\nMoney.new()\nend\nend",
    kit(NEW, "Kit.Money"),
  ),
  "an alias of an Erlang module": passes("alias :queue, as: Money\ndef f, do: Money.new()"),
  "an alias that use brings": passes(`use Kit\n${CALL}`, {
    ...using("alias Kit.Money"),
    "lib/kit/money.ex": module("Kit.Money", NEW),
  }),
  __MODULE__: fails("def f, do: __MODULE__.Purse.new()"),
  "an alias of __MODULE__": fails("alias __MODULE__\ndef f, do: Cart.Purse.new()"),
  "a nested module that is missing": fails("def f, do: Money.Rate.new()"),
  "a nested module that hides the missing one": passes(`${module("Money", NEW)}${CALL}`),
  "a nested module in a fence": fails(`${cut(module("Line", NEW))}\ndef f, do: Shop.Cart.Line.new()`),
  "a nested module in a fence, by its alias": fails(`${cut(module("Line", NEW))}\ndef f, do: Line.new()`),
  "an alias in a fence, before a module of Elixir's": passes(
    `${cut("alias Money, as: MapSet")}\ndef f, do: MapSet.new()`,
  ),
  "an alias in a fence": fails(`${cut("alias Money.Tax")}\ndef f, do: Tax.new()`),

  "a renamed module that is missing": fails("def f, do: MyBase.Wallet.new()"),
  "a renamed module that is there": passes("def f, do: MyBase.Kit.new()", kit(NEW, "MyBase.Kit")),
  "the app's own module under the renamed name": passes("def f, do: MyBase.Wallet.new()", {
    "lib/shop/wallet.ex": module("Shop.Wallet", NEW),
  }),
  "two modules that renaming makes one": fails("", {
    "lib/kit/kit.ex": module("MyBase.Cart") + module("Kit"),
    // Mix can crash when it compiles both at the same time.
    "lib/shop/cart.ex": `require Kit\n${module("Shop.Cart")}`,
  }),
  "a copy that is not renamed": fails("def f, do: MyBase.Kit.new()", {
    ...kit(NEW, "MyBase.Kit"),
    ...blueprint("base_files: [cp: lib/kit/kit.ex]\ndeps: { lib: { kit: { except: '**/*.ex' } } }\n"),
  }),
  "a file that only leaves out": fails("def f, do: Kit.new()", {
    ...kit(NEW),
    ...blueprint("deps: { lib: { kit: { only: lib/kit/README.md } } }\n"),
  }),
  "a file that is moved out of lib": fails("def f, do: Kit.new()", {
    ...kit(NEW),
    ...blueprint("target_path: [{ from: lib/kit, to: extras }]\n"),
  }),

  no_warn_undefined: passes(`${CALL}\n@compile {:no_warn_undefined, Money}`),
  "no_warn_undefined for the function": passes(
    "@compile no_warn_undefined: [{Money, :add, 1}]\ndef f(a), do: {a |> Money.add(), &Money.add/1}",
  ),
  "no_warn_undefined for another function": fails(`@compile {:no_warn_undefined, {Money, :add, 1}}\n${CALL}`),
  "no_warn_undefined and a struct": fails("@compile {:no_warn_undefined, Money}\ndef f, do: %Money{}"),
  "no_warn_undefined in the outer module": fails(`@compile {:no_warn_undefined, Money}\n${module("Line", CALL)}`),
  "no_warn_undefined that use brings": passes(`use Kit\n${CALL}`, using("@compile {:no_warn_undefined, Money}")),
  "xref's exclude": passes(CALL, mixExs(", xref: [exclude: [Money]]")),
  "the compiler's options": passes(CALL, mixExs(", elixirc_options: [no_warn_undefined: :all]")),

  "a function for when the module is there": passes(`if Code.ensure_loaded?(Money) do\n${CALL}\nend`),
  "a call for when the module is there": fails("def f, do: if(Code.ensure_loaded?(Money), do: Money.new())"),
  "a function for tests only": warns(`if Mix.env() == :test do\n${CALL}\nend`),
  "a function for all but production": fails(`if Mix.env() != :prod do\n${CALL}\nend`),
  "an import in a branch that is not taken": fails("if Mix.env() == :test do\nimport Money\nnew()\nend"),
  "a macro that drops its block": warns(
    "import Kit\ndef f do\nnever do\nMoney.new()\nend\nend",
    kit("defmacro never(_), do: nil"),
  ),
  "a quote that nothing expands": warns("", using(CALL)),
  "a quote that use puts in": fails("use Kit", using(CALL)),
  "a part of a web module that is used": fails("use Kit, :priced", WEB),
  "a web module's option that unquotes a helper": fails("use Kit, :html", WEB),
  "a part of a web module that is not used": warns("use Kit, :plain", WEB),
  unquote: fails("defmacro f, do: quote(do: unquote(Money.new()))"),

  "a script": warns("", { "lib/shop/seeds.exs": "Money.new()\n" }),
  "a test": warns("", { "test/shop/cart_test.exs": module("Shop.CartTest", CALL) }),
  "a file that only tests compile": warns("", { ...PATHS_BY_ENV, "test/shop/case.ex": module("Shop.Case", CALL) }),
  "a folder that elixirc_paths adds": fails("", {
    ...mixExs(', elixirc_paths: ["lib"] ++ ~w(test/shop)'),
    "test/shop/case.ex": module("Shop.Case", CALL),
  }),
  "a script's stand-in for a module of Elixir's": passes('def f, do: URI.parse("")', {
    "test/money/stub.exs": module("URI"),
  }),

  "a cut that takes an end": fails(`def f do\n1\n${cut("end")}`),
  "a cut that leaves an end": fails(`${cut("def f do")}\n1\nend`),
  "a cut that takes a do": fails(`def f(a) do\nwith {b} <- a,\n${cut("{b} <- b do")}\nb\nend\nend`),
  "a cut that leaves a pipe with no start": fails(`def f do\n${cut("[]")}\n|> length()\nend`),
  "a cut that leaves fn with no clause": fails(`def f do\nfn\n${cut("a -> a")}\nend\nend`),
  "a cut that leaves a comma at a list's end": passes(`def f(map) do\n[\nmap.end,\n${cut("2")}\n]\nend`),

  ...LOAN_CASES,
  ...BUILD_CASES,
};
