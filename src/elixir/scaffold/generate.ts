/** New apps and libs, in the form that the project uses. */

import type { NewFiles } from "../../kind/kind.ts";
import { schemaComment } from "../../kind/published.ts";
import { YAML_NAMES } from "../../project/layout.ts";
import { spell } from "../../project/names.ts";
import { usageError } from "../../support/problem.ts";
import { ELIXIR_MANIFEST } from "../load/layout.ts";
import { checkNewName } from "./check-name.ts";
import type { Survey } from "./survey.ts";

const ELIXIR_MANIFEST_TEXT = `[
  # Folders in lib/ that this app needs.
  lib_deps: [],
  # Deps of mix.exs that this app needs.
  mix_deps: [],
  # Values for the Blueprint and its templates.
  extra: []
]
`;

export function planNew(survey: Survey, kind: "app" | "lib", name: string): NewFiles {
  const hasBlueprint = survey.blueprintPath !== undefined || survey.hasElixirBlueprint;
  if (!hasBlueprint && !survey.isMix) {
    throw usageError(`${survey.snapshot.folder} has no uniform.yml and no mix.exs`, {
      hint: "run `uniform-eject init` first, or name the Base Project's folder with -C.",
    });
  }
  checkNewName(survey, kind, name);
  const { files, nextSteps } = kind === "app" ? planApp(survey, name) : planLib(survey, name);
  return { files, nextSteps: hasBlueprint ? nextSteps : ["Write a Blueprint: uniform-eject init", ...nextSteps] };
}

function planApp(survey: Survey, name: string): NewFiles {
  const isElixir = usesElixirManifests(survey);
  const manifest = `lib/${name}/${isElixir ? ELIXIR_MANIFEST : YAML_NAMES[0]}`;
  // Once ejected, the Base Project's own top module has the app's name, so the app's code starts one level below.
  const code = survey.isMix ? moduleAndTest(`${name}/hello`, `${spell(name).camel}.Hello`, `the ${name} app`) : [];
  return {
    files: [[manifest, isElixir ? ELIXIR_MANIFEST_TEXT : yamlManifest(survey)], ...code],
    nextSteps: [
      `Write the app in lib/${name}/, and list its deps in ${manifest}`,
      "See that it stands alone: uniform-eject check",
      `Eject it: uniform-eject eject ${name}`,
    ],
  };
}

function planLib(survey: Survey, name: string): NewFiles {
  const entry = usesElixirManifests(survey) ? `:${name}` : name;
  const rules = survey.hasElixirBlueprint
    ? `in a \`lib :${name} do\` block among the Blueprint's deps`
    : `under deps.lib.${name} in uniform.yml`;
  return {
    // git keeps no empty folder, so without a module a lib starts with a README.
    files: survey.isMix
      ? moduleAndTest(`${name}/${name}`, spell(name).camel, `the ${name} lib`)
      : [[`lib/${name}/README.md`, `# ${name}\n\nShared by the apps that list \`${name}\` in \`lib_deps\`.\n`]],
    nextSteps: [
      `Give it to an app, in that app's manifest: lib_deps: [${entry}]`,
      `If it needs other deps, list them ${rules}`,
    ],
  };
}

/** Most apps decide, and where they do not, the Blueprint. */
function usesElixirManifests({ apps, hasElixirBlueprint }: Survey): boolean {
  const lead = apps.filter((app) => app.elixirPath).length - apps.filter((app) => app.yamlPath).length;
  return lead === 0 ? hasElixirBlueprint : lead > 0;
}

function yamlManifest({ isMix }: Survey): string {
  return [
    `${schemaComment("manifest")}\n`,
    "# Folders in lib/ that this app needs.\nlib_deps: []\n",
    ...(isMix ? ["# Deps of mix.exs that this app needs.\nmix_deps: []\n"] : []),
    "# Values for rules and templates, which see them as app.extra.\nextra: {}\n",
  ].join("\n");
}

function moduleAndTest(stem: string, module: string, owner: string): NewFiles["files"] {
  const code = `defmodule ${module} do
  @moduledoc """
  The first module of ${owner}.
  """

  def hello, do: :world
end
`;
  const test = `defmodule ${module}Test do
  use ExUnit.Case, async: true

  test "says hello" do
    assert ${module}.hello() == :world
  end
end
`;
  return [
    [`lib/${stem}.ex`, code],
    [`test/${stem}_test.exs`, test],
  ];
}
