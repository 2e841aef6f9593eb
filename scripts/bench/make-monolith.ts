/**
 * Writes a synthetic Base Project as a git repository with one commit. Same arguments, same tree.
 * Usage: make-monolith.ts DIR [SCALE=1] [yaml|elixir]
 * Scale 1 is 20 apps, 60 libs, 40 Mix deps and about 5,000 files. Each grows with the scale,
 * while one app stays about the same size.
 */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pick, random } from "./random.ts";

const [dir = "", scaleText = "1", form = "yaml"] = process.argv.slice(2);
if (!dir) throw new Error("usage: make-monolith.ts DIR [SCALE] [yaml|elixir]");
const scale = Number(scaleText);

const names = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, i) => `${prefix}_n${i}`);
const camel = (name: string): string => name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
const sha = (text: string): string => createHash("sha256").update(text).digest("hex");
const atoms = (list: string[]): string => `[${list.map((name) => `:${name}`).join(", ")}]`;

function write(path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), content);
}

function writeModules(folder: string, count: number): void {
  for (let i = 0; i < count; i++) {
    const body = Array.from(
      { length: 10 + random(60) },
      (_, j) => `  def step_${j}(value), do: {:ok, value + ${random(9999)}}\n`,
    );
    if (i % 3 === 0) body.push("  def config, do: Application.get_all_env(:mono_base)\n");
    const path = i % 5 === 4 ? `test/${folder}/part_${i}_test.exs` : `lib/${folder}/part_${i}.ex`;
    write(path, `defmodule ${camel(folder)}.Part${i} do\n${body.join("")}end\n`);
  }
}

const apps = names("app", 20 * scale);
const libs = names("lib", 60 * scale);
const packages = names("pkg", 40 * scale);
const leafLibs = libs.slice(0, libs.length / 3);
const needs = new Map(
  libs.map((lib) => [lib, { lib: leafLibs.includes(lib) ? [] : pick(leafLibs, 2), mix: pick(packages, 1) }]),
);

for (const lib of libs) writeModules(lib, 50);
for (const app of apps) {
  writeModules(app, 90);
  const [lib, mix] = [pick(libs, 3), pick(packages, 2)];
  if (form === "yaml")
    write(`lib/${app}/uniform.yml`, `lib_deps: [${lib.join(", ")}]\nmix_deps: [${mix.join(", ")}]\n`);
  else write(`lib/${app}/uniform.exs`, `[lib_deps: ${atoms(lib)}, mix_deps: ${atoms(mix)}]\n`);
}
writeModules("mono_base_web", 40);
for (let i = 0; i < 160; i++)
  write(`assets/images/${i}.png`, Buffer.concat([Buffer.from([0x89, 0]), Buffer.from(sha(`${i}`).repeat(120), "hex")]));

const routes = apps.map(
  (app) => `  # uniform:app:${app}\n  def route("${app}"), do: ${camel(app)}.Part0\n  # /uniform:app:${app}\n`,
);
write(
  "lib/mono_base_web/router.ex",
  `defmodule MonoBaseWeb.Router do\n${routes.join("")}  def route(_), do: nil\nend\n`,
);
write("README.md", "# Mono\n");
write(".formatter.exs", '[inputs: ["{mix,.formatter}.exs", "{config,lib,test}/**/*.{ex,exs}"]]\n');
write("test/test_helper.exs", "ExUnit.start()\n");
write(
  "mix.exs",
  `defmodule MonoBase.MixProject do
  use Mix.Project

  def project, do: [app: :mono_base, version: "0.1.0", deps: deps()]

  defp deps do
    [
${packages.map((name) => `      {:${name}, "~> 1.0"}`).join(",\n")}
    ]
  end
end
`,
);
const lockLine = (name: string, children: string): string =>
  `  "${name}": {:hex, :${name}, "1.0.0", "${sha(name)}", [:mix], [${children}], "hexpm", "${sha(`${name}!`)}"},\n`;
const lockLines = packages.flatMap((name) => [
  lockLine(name, `{:${name}_core, "~> 1.0", [hex: :${name}_core, repo: "hexpm", optional: false]}`),
  lockLine(`${name}_core`, ""),
]);
write("mix.lock", `%{\n${lockLines.sort().join("")}}\n`);

if (form === "yaml") {
  write("config/config.exs", "import Config\n");
  write(
    "uniform.yml",
    `target:
  repository: acme/{{ app.name.hyphen }}
base_files:
  - file: config/*.exs
  - cp_r: assets
deps:
  always:
    lib: [mono_base_web]
  lib:
${[...needs].map(([lib, need]) => `    ${lib}: { lib_deps: [${need.lib.join(", ")}], mix_deps: [${need.mix.join(", ")}] }\n`).join("")}`,
  );
} else {
  write(
    "config/config.exs",
    "import Config\n# uniform:remove\nconfig :mono_base, Uniform, blueprint: MonoBase.Blueprint\n# /uniform:remove\n",
  );
  write(
    "lib/mono_base/blueprint.ex",
    `defmodule MonoBase.Blueprint do
  use Uniform.Blueprint

  base_files do
    file "config/*.exs"
    cp_r "assets"
  end

  deps do
    always do
      lib :mono_base_web
    end
${[...needs].map(([lib, need]) => `\n    lib :${lib} do\n      lib_deps ${atoms(need.lib)}\n      mix_deps ${atoms(need.mix)}\n    end\n`).join("")}  end
end
`,
  );
}

const git = (...args: string[]): Buffer =>
  execFileSync("git", ["-C", dir, "-c", "user.name=Mono", "-c", "user.email=mono@example.com", ...args]);
git("init", "-q", "-b", "main");
git("add", "-A");
git("-c", "gc.auto=0", "commit", "-q", "-m", "Base Project");
git("repack", "-adq");
git("prune-packed");
