/** The parts that the compiler's cases are built from. */

export interface CompilerCase {
  /** The most severe finding that the check is to give. */
  readonly expected: "error" | "warning" | "nothing";
  readonly files: Record<string, string>;
}

export const module = (name: string, body = ""): string => `defmodule ${name} do\n${body}\nend\n`;
export const mixExs = (options = "", rest = "") => ({
  "mix.exs": module(
    "MyBase.MixProject",
    `use Mix.Project\ndef project, do: [app: :my_base, version: "0.1.0"${options}]\n${rest}`,
  ),
});

export const NEW = "def new, do: 1";
/** The lib that `shop` does not get. A case has those of its modules that it names, which saves compiling time. */
const MONEY: Record<string, string> = {
  Money: module("Money", `defstruct [:cents]\n@type t :: %Money{}\n${NEW}\ndef add(a), do: a\n${module("Rate", NEW)}`),
  Tax: module("Money.Tax", NEW),
  Error: module("Money.Error", "defexception [:message]"),
  Priced: "defprotocol Priced do\ndef price(item)\nend\ndefimpl Priced, for: Any do\ndef price(_), do: 0\nend\n",
  Payer: module(
    "Payer",
    "@callback pay() :: :ok\ndefmacro __using__(_), do: nil\ndefmacro __before_compile__(_), do: nil",
  ),
  Wallet: module("MyBase.Wallet", NEW),
  Purse: module("Shop.Cart.Purse", NEW),
};

/** `body` goes into the app's module `Shop.Cart`. */
function project(expected: CompilerCase["expected"], body: string, more: Record<string, string> = {}): CompilerCase {
  const files = {
    ...mixExs(),
    "uniform.yml": "deps: { always: { lib: [kit] } }\n",
    "lib/kit/README.md": "What every app gets.\n",
    "lib/shop/uniform.yml": "",
    "lib/shop/cart.ex": module("Shop.Cart", body),
    ...more,
  };
  const text = Object.values(files).join();
  const money = Object.entries(MONEY).filter(([word]) => text.includes(word));
  return { expected, files: { ...files, "lib/money/money.ex": money.map(([, code]) => code).join("") } };
}

type Make = (body: string, more?: Record<string, string>) => CompilerCase;
export const fails: Make = (body, more) => project("error", body, more);
export const warns: Make = (body, more) => project("warning", body, more);
export const passes: Make = (body, more) => project("nothing", body, more);

export const CALL = "def f, do: Money.new()";
export const kit = (body: string, name = "Kit") => ({ "lib/kit/kit.ex": module(name, body) });
export const using = (code: string) => kit(`defmacro __using__(_) do\nquote do\n${code}\nend\nend`);
export const cut = (code: string) => `# uniform:lib:money\n${code}\n# /uniform:lib:money`;
