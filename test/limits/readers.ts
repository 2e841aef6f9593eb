/** Each of our parsers, reached as a command reaches it. */
import { checkProject } from "../../src/check/check-project.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { MemoryBlob, MODE } from "../../src/git/blob.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { requestsIn } from "../../src/workspaces/imports/read/requests-in.ts";

type Texts = Record<string, string>;

const entryOf = (text: string) => ({ mode: MODE.file, blob: new MemoryBlob(Buffer.from(text)) });

function load(texts: Texts) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, entryOf(text)]));
  return loadProject(new Snapshot(files, undefined, "."));
}

async function eject(texts: Texts) {
  const project = await load(texts);
  ejectApp(project, project.app("shop"));
}

const mix = (blueprint: string, texts: Texts = {}): Texts => ({
  "uniform.yml": `name: my_base\n${blueprint}`,
  "lib/shop/uniform.yml": "",
  [`lib/shop/${"a".repeat(60)}`]: "a".repeat(60),
  ...texts,
});
const workspace = (texts: Texts): Texts => ({
  "uniform.yml": "kind: workspaces",
  "package.json": '{ "workspaces": ["apps/*"] }',
  "apps/shop/package.json": '{ "name": "shop" }',
  "apps/shop/uniform.yml": "",
  ...texts,
});
const template = (ending: string) => (text: string) =>
  eject(mix("templates: t\nbase_files: [template: a]", { [`t/a.${ending}`]: text }));
const lock = (path: string) => (text: string) => eject(workspace({ [path]: text }));
const imports = (path: string) => (text: string) => requestsIn(path, entryOf(text), () => true);
const MIX_EXS = "defmodule MyBase.MixProject do\n use Mix.Project\n def project, do: [app: :my_base, deps: []]\nend\n";

export const READERS = {
  yaml: (text: string) => eject(mix(text)),
  workspaceYaml: (text: string) => eject(workspace({ "pnpm-workspace.yaml": text })),
  json: (text: string) => eject(workspace({ "turbo.json": text })),
  liquid: template("liquid"),
  eex: template("eex"),
  elixir: (text: string) => eject({ "uniform.yml": "name: my_base", "lib/shop/uniform.exs": text }),
  elixirSource: async (text: string) => checkProject(await load(mix("", { "lib/shop/a.ex": text })), ["shop"]),
  elixirRegex: (text: string) => template("eex")(`<%= "aaaa" =~ ~r/${text}/ %>`),
  regex: (text: string) => eject(mix(`modify: [{ files: "**", optional: true, remove: { regex: '${text}' } }]`)),
  anchor: (text: string) =>
    eject(mix(`modify: [{ files: "**", optional: true, remove: '${text}' }]`, { "lib/shop/a.txt": text })),
  glob: (text: string) => eject(mix(`app_lib_except: ['lib/shop/${text}']`)),
  markdown: (text: string) =>
    eject(mix("", { "lib/shop/a.md": `<!-- uniform:remove -->\n<!-- /uniform:remove -->\n${text}` })),
  fences: (text: string) => eject(mix("", { "lib/shop/a.sh": text })),
  mixLock: (text: string) => eject(mix("", { "mix.exs": MIX_EXS, "mix.lock": text })),
  npmLock: lock("package-lock.json"),
  pnpmLock: lock("pnpm-lock.yaml"),
  yarnLock: lock("yarn.lock"),
  bunLock: lock("bun.lock"),
  code: imports("vite.config.ts"),
  markup: imports("a.vue"),
  mdx: imports("a.mdx"),
  styles: imports("a.scss"),
  shell: imports("a.sh"),
};
