/**
 * git reads `.gitmodules` only at the root, which is not ours when the app has a folder. One submodule that is not
 * listed there makes `git submodule update` fail for the whole target.
 */

import { MODE } from "../../git/blob.ts";
import { type Entry, splitNames } from "../../git/listing.ts";
import { quote } from "../../git/run.ts";
import { failure } from "../../support/problem.ts";
import type { Base } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import type { Writer } from "./writer.ts";

export async function checkSubmodules({ bench, delivery }: Writer, base: Base): Promise<void> {
  const { folder, files } = bench.desired;
  const paths = folder === "" ? [] : [...files.keys()].filter((path) => files.get(path)?.mode === MODE.submodule);
  if (paths.length === 0) return;
  const [ours, theirs] = [
    await addressesIn(bench, files.get(`${folder}/.gitmodules`)),
    await addressesIn(bench, base.files.get(".gitmodules")),
  ];
  const addressOf = (path: string): string => ours.get(bench.desired.pathInApp(path) ?? "") ?? "";
  const entriesFor = (wanted: readonly string[]): string =>
    wanted
      .map((path) => `[submodule ${quote(path)}]\n\tpath = ${quote(path)}\n\turl = ${quote(addressOf(path))}\n`)
      .join("");
  const hint = `put these lines in the .gitmodules at the root of ${base.name}, which lies outside target.path.`;

  const unlisted = paths.filter((path) => !theirs.has(path));
  if (unlisted.length > 0) {
    throw failure(`the target's .gitmodules does not list the submodule ${unlisted[0]}`, {
      detail: entriesFor(unlisted),
      hint,
    });
  }
  // The target may have reasons for its own address, such as a mirror.
  const moved = paths.filter(
    (path) => theirs.get(path) !== addressOf(path) && base.files.get(path)?.id !== files.get(path)?.id,
  );
  if (moved.length === 0) return;
  const message = `the target's .gitmodules has another address for the submodule ${moved[0]}`;
  delivery.warn({ message, detail: entriesFor(moved), hint: `if that one is out of date, ${hint}` });
}

/** Each submodule's address, by its path. */
async function addressesIn(bench: Workbench, file: Entry | undefined): Promise<Map<string, string>> {
  if (!file) return new Map();
  const args = ["config", "-z", "--no-includes", "--file", "-", "--list"];
  // A file that git cannot read lists nothing.
  const output = await bench.clone.scratch.git(args, { input: [await bench.contentOf(file)], tolerates: 128 });
  const values = new Map(splitNames(output).map((record) => record.split("\n", 2) as [string, string]));
  const addresses = new Map<string, string>();
  for (const [key, path] of values) {
    const address = /^submodule\..+\.path$/.test(key) ? values.get(key.replace(/path$/, "url")) : undefined;
    if (address) addresses.set(path, address);
  }
  return addresses;
}
