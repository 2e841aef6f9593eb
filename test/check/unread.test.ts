/** Source that is beyond `check` is named, and none keeps it busy. */
import { expect, test } from "vitest";
import { LIMITS } from "../../src/support/limits.ts";
import { module, summaries } from "./findings.ts";

const CALL = "def show, do: Ledger.Server.total()";
const PROJECT = {
  "lib/shop/uniform.yml": "",
  "lib/shop/cart.ex": module("Shop.Cart"),
  "lib/ledger/server.ex": module("Ledger.Server"),
};
const findingsIn = async (path: string, text: string): Promise<string[]> =>
  (await summaries("", { ...PROJECT, [path]: text })).filter((summary) => summary.includes(path));

test.each([
  ["many tokens", `@list [${"1,".repeat(LIMITS.tokens / 2)}1]`, "too large"],
  ["deep nesting", `@list ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "deeply nested"],
  ["many aliases", "alias Ledger.Other\n".repeat(1001), "too large"],
  ["a syntax error", "def other(, do", "does not parse"],
  ["a NUL", '@zero "\0"', "binary"],
])("a module with %s is said to be unchecked", async (_name, line, cause) => {
  expect(await findingsIn("lib/shop/page.ex", module("Shop.Page", CALL, line))).toEqual([
    expect.stringMatching(new RegExp(`^warning .*this file is not checked, because .*${cause}`)),
  ]);
});

test("a template with many tokens is said to be unchecked", async () => {
  const text = `{Ledger.Server.total()}${"<br>".repeat(LIMITS.tokens / 2)}`;
  expect(await findingsIn("lib/shop/page.html.heex", text)).toEqual([expect.stringContaining("is not checked")]);
});

test.each(["{", "<%!--", "<!--", "<script>"])("a template is read though %s is never closed", async (opener) => {
  const text = `{Ledger.Server.total()}${opener.repeat(90_000)}`;
  expect(await findingsIn("lib/shop/page.html.heex", text)).toEqual([expect.stringContaining("uses Ledger.Server")]);
});

test("a name of endless parts does not hide the rest of its file", async () => {
  const text = module("Shop.Page", CALL, `@name A${".A".repeat(50_000)}`);
  expect(await findingsIn("lib/shop/page.ex", text)).toEqual([expect.stringContaining("uses Ledger.Server")]);
});
