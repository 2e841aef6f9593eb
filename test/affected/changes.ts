/** Edits to harbor that keep it loadable in any order. Most undo themselves when played again. */
import type { FileSpec, Files } from "../support/files.ts";
import { harborFiles } from "../support/harbor.ts";

export type Change = (files: Files) => Files;
type Form = "yaml" | "elixir";

const ROUTER = "lib/harbor_base_web/router.ex";
const BLUEPRINT = "lib/harbor_base/uniform/blueprint.ex";
const HELPER = "lib/harbor_base/uniform/regions.ex";

const textOf = (file: FileSpec | undefined) =>
  String(file && typeof file === "object" && "executable" in file ? file.executable : (file ?? ""));

const swap =
  (path: string, one: string, other: string): Change =>
  (files) => {
    const text = textOf(files[path]);
    if (!text.includes(one) && !text.includes(other)) throw new Error(`${path} lacks ${one}`);
    return { [path]: text.includes(other) ? text.replace(other, one) : text.replace(one, other) };
  };
const toggle =
  (path: string, content: FileSpec): Change =>
  (files) => ({ [path]: files[path] == null ? content : null });
const touch =
  (path: string): Change =>
  (files) => ({ [path]: `${textOf(files[path])}# touched\n` });
const flipMode =
  (path: string): Change =>
  (files) => ({ [path]: typeof files[path] === "string" ? { executable: files[path] } : textOf(files[path]) });
const move =
  (one: string, other: string): Change =>
  (files) => ({ [one]: files[other] ?? null, [other]: files[one] ?? null });
const addKey =
  (path: string, line: string): Change =>
  (files) => {
    const text = textOf(files[path]);
    return { [path]: text.includes(line) ? text.replace(`${line}\n`, "") : `${text}${line}\n` };
  };

export function startingFiles(form: Form): Files {
  const files: Files = harborFiles(form);
  files[ROUTER] = textOf(files[ROUTER]).replace("  match(", "  # uniform:slot:routes\n  match(");
  files["priv/crew_dev.exs"] = "import Config\n";
  files["lib/crew/names.txt"] = "harbor_base.svg harbor-base-ui harbor_base_kit harbor_bases\n";
  if (form === "yaml") return files;
  return {
    ...files,
    "uniform.yml": "",
    "priv/regions/dub.txt": "Dublin",
    [BLUEPRINT]: textOf(files[BLUEPRINT]).replace(
      "String.upcase(&2.extra[:region])",
      "HarborBase.Uniform.Regions.name(&2.extra[:region])",
    ),
    [HELPER]:
      'defmodule HarborBase.Uniform.Regions do\n  def name("dub"), do: File.read!("priv/regions/dub.txt")\n  def name(code), do: String.upcase(code)\nend\n',
  };
}

const SHARED: Change[] = [
  ...[
    "lib/money/money.ex",
    "lib/ledger/server.ex",
    "lib/ledger/seeds_dev.ex",
    "lib/export/xlsx.ex",
    "lib/export/csv.ex",
    "lib/unused/unused.ex",
  ].map(touch),
  ...[
    "lib/crew/.env",
    "lib/crew/pages.ex",
    "priv/static/navy.png",
    "Procfile",
    "README.md",
    "config/dev.exs",
    "priv/crew_dev.exs",
  ].map(touch),
  ...["Procfile", "bin/server", "lib/money/money.ex", "assets/vendor/.widgetrc"].map(flipMode),
  swap(ROUTER, "Crew.Pages", "Crew.Home"),
  swap(ROUTER, '"/dev"', '"/tools"'),
  swap(ROUTER, "404", "410"),
  swap("assets/css/app.css", "bold", "light"),
  swap("priv/sql/schema.sql", "accounts", "books"),
  swap("lib/harbor_base/application.ex", "def currency", "def money"),
  swap("lib/dock_watch/pages.ex", "of HarborBase", "of DockWatch"),
  swap("mix.lock", '"3.12.4"', '"3.12.5"'),
  swap("mix.lock", '"0.14.1"', '"0.14.2"'),
  swap("mix.lock", '"2.1.1"', '"2.1.2"'),
  swap("mix.exs", '"~> 2.18"', '"~> 2.19"'),
  swap("mix.exs", '{:uniform, "~> 0.6"},', '{:uniform, "~> 0.7"},\n      {:spare, "~> 1.0"},'),
  toggle("test/money/money_test.exs", "# HarborBase\n"),
  toggle("lib/export/link", { link: "csv.ex" }),
  toggle("lib/fresh/fresh.ex", "# fresh\n"),
  toggle("lib/unused/uniform.yml", "lib_deps: export\n"),
  toggle("config/prod.exs", "import Config\n"),
  move("lib/dock_watch/controllers/berth_controller.ex", "lib/crew/controllers/berth_controller.ex"),
  move("test/ledger/ledger_test.exs", "test/unused/ledger_test.exs"),
  addKey("uniform.yml", "after_eject: mix format"),
  addKey("uniform.yml", "strict: true"),
  addKey("uniform.yml", "fence_guard_except: [assets, priv/sql]"),
  addKey("uniform.yml", "rename: { mode: careful, keep: [HarborBaseWeb.Router] }"),
  // These decide what renaming leaves in files that do not change themselves.
  toggle("assets/vendor/harbor_base.svg", "<svg/>\n"),
  toggle("tools/package.json", '{"dependencies": {"harbor-base-ui": "1"}}'),
  swap("mix.lock", '"sourceror": {', '"harbor_base_kit": {'),
  addKey("lib/tide_2go/uniform.yml", "target: { draft: true }"),
  addKey("lib/tide_2go/uniform.yml", "lib_deps: [money]"),
  addKey("lib/tide_2go/uniform.yml", "slots: { routes: 'get :tides' }"),
  addKey("lib/tide_2go/uniform.yml", "extra: { unread: 1 }"),
  addKey("lib/crew/uniform.yml", "files: { file: priv/crew_dev.exs, to: config/dev.exs }"),
  addKey(
    "lib/dock_watch/uniform.yml",
    "modify: { files: mix.exs, insert_before: '{:plug,', with: '{:sourceror, \"0.1.0\"}, ' }",
  ),
];

const BY_FORM: Record<Form, Change[]> = {
  yaml: [
    touch("uniform.yml"),
    swap("uniform.yml", "region: ams", "region: lhr"),
    swap("uniform.yml", "only: [lib/export/csv.ex]", "only: [lib/export/*.ex]"),
    swap("uniform.yml", "mix_deps: [postgrex]", "mix_deps: []"),
    swap("uniform.yml", '"**/*.sql", prefix', '"**/*.psql", prefix'),
    swap("uniform.yml", "_web/controllers/", "_web/http/"),
    swap("uniform.yml", "- file: priv/sql", "- cp: priv/sql"),
    swap("uniform.yml", 'chmod: "755"', 'chmod: "750"'),
    swap("uniform.yml", "CODEOWNERS]", "OWNERS_FILE]"),
    swap("lib/crew/uniform.yml", "host: heroku", "host: render"),
    swap("uniform/templates/config/runtime.exs.liquid", "LEDGER_URL", "BOOKS_URL"),
    swap("uniform/templates/config/runtime.exs.liquid", "title:", "name:"),
  ],
  elixir: [
    touch(BLUEPRINT),
    touch(HELPER),
    touch("priv/regions/dub.txt"),
    swap(HELPER, "String.upcase", "String.reverse"),
    swap(BLUEPRINT, 'region: "ams"', 'region: "lhr"'),
    swap(BLUEPRINT, 'only ["lib/export/csv.ex"]', "only [~r/export/]"),
    swap(BLUEPRINT, "mix_deps [:postgrex]", "mix_deps []"),
    swap(BLUEPRINT, "~r/\\.sql$/", "~r/\\.psql$/"),
    swap(BLUEPRINT, '_web/")', '_http/")'),
    swap("lib/crew/uniform.exs", "host: :heroku", "host: :render"),
    swap("uniform/templates/config/runtime.exs.eex", "LEDGER_URL", "BOOKS_URL"),
  ],
};

export function changesFor(form: Form) {
  return [...SHARED, ...BY_FORM[form]];
}
