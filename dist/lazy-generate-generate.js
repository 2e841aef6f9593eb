import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createFiles,
  isBaseLib,
  schemaComment,
  surveyProject
} from "./shared-generate-create-files.js";
import "./shared-elixir-modules-compilation.js";
import "./shared-elixir-modules-forms.js";
import "./shared-git-working-tree.js";
import {
  appFolders
} from "./shared-load-find-configuration.js";
import "./shared-elixir-parser.js";
import "./shared-elixir-stdlib-made-up-root.js";
import "./shared-elixir-blueprint-config-files.js";
import {
  readYamlBlueprint
} from "./shared-project-edits.js";
import "./shared-yaml-dist-compose-compose-collection.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-project-liquid-conditions.js";
import "./shared-elixir-mix-claims.js";
import "./shared-elixir-mix-pins.js";
import "./shared-elixir-modules-names.js";
import "./shared-elixir-mix-cut.js";
import "./shared-elixir-mix-definitions.js";
import {
  NAME_HINT,
  isValidName,
  spell
} from "./shared-project-names.js";
import "./shared-git-partial-clone.js";
import "./shared-support-paths.js";
import {
  statIfPresent
} from "./shared-eject-fences-comments.js";
import "./shared-support-network.js";
import {
  ELIXIR_MANIFEST,
  YAML_NAMES
} from "./shared-git-blob.js";
import "./shared-project-numbers.js";
import "./shared-support-lines.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-project-claims.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import {
  ErrorCollector,
  usageError
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/generate/check-name.ts
import { join } from "node:path";
var ELIXIR_MODULES = new Set(
  `Access Agent Application ArgumentError Atom Base Behaviour Bitwise Calendar Code Collectable Config Date DateTime Dict
  Duration DynamicSupervisor Elixir Enum Enumerable ExUnit Exception File Float Function GenEvent GenServer HashDict
  HashSet Inspect Integer Kernel Keyword List Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser
  PartitionSupervisor Path Port Process Protocol Range Record Regex Registry RuntimeError Set Stream String Supervisor
  System Task Time Tuple Version`.split(/\s+/)
);
var RESERVED_APPS = new Set("nil true false eex iex stdlib compiler crypto ssl inets sasl runtime_tools".split(" "));
function checkNewName(survey, kind, name) {
  const refuse = (why, hint = "choose another name.") => {
    throw usageError(`"${name}" cannot be the name of a new ${kind}${why && `: ${why}`}`, { hint });
  };
  if (!isValidName(name)) {
    const meant = name.replace(/(?<=[a-z\d])(?=[A-Z])|[- ]/g, "_").toLowerCase();
    refuse("", isValidName(meant) ? `did you mean "${meant}"?` : NAME_HINT);
  }
  const { snapshot, packages, blueprintPath, isMix } = survey;
  if (snapshot.under(`lib/${name}`).length > 0) {
    const couldBeApp = kind === "app" && !appFolders(snapshot).includes(name);
    const hint = `choose another name. To make that folder an app, add an empty lib/${name}/uniform.yml.`;
    refuse(`lib/${name} exists already`, couldBeApp ? hint : void 0);
  }
  const configured = blueprintPath && new ErrorCollector().attempt(() => readYamlBlueprint(snapshot, blueprintPath).name);
  const baseName = configured ?? packages.projectName;
  if (kind === "app" && baseName && isBaseLib(name, baseName)) refuse("it is the Base Project's own");
  if (!isMix) return;
  const { camel } = spell(name);
  if (ELIXIR_MODULES.has(camel) || kind === "app" && RESERVED_APPS.has(name)) refuse("Elixir or Erlang uses it");
  if (packages.names.has(name)) refuse("a Mix dep has it");
  if (statIfPresent(join(snapshot.folder, `lib/${name}.ex`))) refuse(`lib/${name}.ex has the module ${camel}`);
  const twin = snapshot.foldersIn("lib").find((folder) => spell(folder).camel === camel);
  if (twin) refuse(`lib/${twin} has the module name ${camel} too`);
}

// src/generate/generate.ts
var ELIXIR_MANIFEST_TEXT = `[
  # Folders in lib/ that this app needs.
  lib_deps: [],
  # Deps of mix.exs that this app needs.
  mix_deps: [],
  # Values for the Blueprint and its templates.
  extra: []
]
`;
async function generate(folder, kind, name) {
  const survey = await surveyProject(folder);
  const hasBlueprint = survey.blueprintPath !== void 0 || survey.hasElixirBlueprint;
  if (!hasBlueprint && !survey.isMix) {
    throw usageError(`${folder} has no uniform.yml and no mix.exs`, {
      hint: "run `uniform-eject init` first, or name the Base Project's folder with -C."
    });
  }
  checkNewName(survey, kind, name);
  const { files, nextSteps } = kind === "app" ? planApp(survey, name) : planLib(survey, name);
  createFiles(folder, new Map(files));
  return {
    created: files.map(([path]) => path),
    warnings: [],
    nextSteps: hasBlueprint ? nextSteps : ["Write a Blueprint: uniform-eject init", ...nextSteps]
  };
}
function planApp(survey, name) {
  const isElixir = usesElixirManifests(survey);
  const manifest = `lib/${name}/${isElixir ? ELIXIR_MANIFEST : YAML_NAMES[0]}`;
  const code = survey.isMix ? moduleAndTest(`${name}/hello`, `${spell(name).camel}.Hello`, `the ${name} app`) : [];
  return {
    files: [[manifest, isElixir ? ELIXIR_MANIFEST_TEXT : yamlManifest(survey)], ...code],
    nextSteps: [
      `Write the app in lib/${name}/, and list its deps in ${manifest}`,
      "See that it stands alone: uniform-eject check",
      `Eject it: uniform-eject eject ${name}`
    ]
  };
}
function planLib(survey, name) {
  const entry = usesElixirManifests(survey) ? `:${name}` : name;
  const rules = survey.hasElixirBlueprint ? `in a \`lib :${name} do\` block among the Blueprint's deps` : `under deps.lib.${name} in uniform.yml`;
  return {
    // git keeps no empty folder, so without a module a lib starts with a README.
    files: survey.isMix ? moduleAndTest(`${name}/${name}`, spell(name).camel, `the ${name} lib`) : [[`lib/${name}/README.md`, `# ${name}

Shared by the apps that list \`${name}\` in \`lib_deps\`.
`]],
    nextSteps: [
      `Give it to an app, in that app's manifest: lib_deps: [${entry}]`,
      `If it needs other deps, list them ${rules}`
    ]
  };
}
function usesElixirManifests({ apps, hasElixirBlueprint }) {
  const lead = apps.filter((app) => app.elixirPath).length - apps.filter((app) => app.yamlPath).length;
  return lead === 0 ? hasElixirBlueprint : lead > 0;
}
function yamlManifest({ isMix }) {
  return [
    `${schemaComment("manifest")}
`,
    "# Folders in lib/ that this app needs.\nlib_deps: []\n",
    ...isMix ? ["# Deps of mix.exs that this app needs.\nmix_deps: []\n"] : [],
    "# Values for rules and templates, which see them as app.extra.\nextra: {}\n"
  ].join("\n");
}
function moduleAndTest(stem, module, owner) {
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
    [`test/${stem}_test.exs`, test]
  ];
}
export {
  generate
};
