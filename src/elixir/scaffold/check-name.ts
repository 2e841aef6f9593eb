import { join } from "node:path";
import { statIfPresent } from "../../git/disk.ts";
import { isValidName, NAME_HINT, spell } from "../../project/names.ts";
import { readYamlBlueprint } from "../../project/yaml/read.ts";
import { ErrorCollector, usageError } from "../../support/problem.ts";
import { appFolders } from "../load/layout.ts";
import { isBaseLib } from "./shared-files.ts";
import type { Survey } from "./survey.ts";

/** The top-level modules that come with Elixir. A project that defines one again replaces it. */
const ELIXIR_MODULES = new Set(
  `Access Agent Application ArgumentError Atom Base Behaviour Bitwise Calendar Code Collectable Config Date DateTime Dict
  Duration DynamicSupervisor Elixir Enum Enumerable ExUnit Exception File Float Function GenEvent GenServer HashDict
  HashSet Inspect Integer Kernel Keyword List Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser
  PartitionSupervisor Path Port Process Protocol Range Record Regex Registry RuntimeError Set Stream String Supervisor
  System Task Time Tuple Version`.split(/\s+/),
);
/** An app's name becomes `:app` in its mix.exs, which cannot be one of these. */
const RESERVED_APPS = new Set("nil true false eex iex stdlib compiler crypto ssl inets sasl runtime_tools".split(" "));

/** Refuses a name that is not valid, or that something in the project has already. */
export function checkNewName(survey: Survey, kind: "app" | "lib", name: string): void {
  const refuse = (why: string, hint = "choose another name."): never => {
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
    refuse(`lib/${name} exists already`, couldBeApp ? hint : undefined);
  }
  const configured =
    blueprintPath && new ErrorCollector().attempt(() => readYamlBlueprint(snapshot, blueprintPath).name?.name);
  const baseName = configured ?? packages.projectName;
  if (kind === "app" && baseName && isBaseLib(name, baseName)) refuse("it is the Base Project's own");
  if (!isMix) return;

  const { camel } = spell(name);
  if (ELIXIR_MODULES.has(camel) || (kind === "app" && RESERVED_APPS.has(name))) refuse("Elixir or Erlang uses it");
  if (packages.names.has(name)) refuse("a Mix dep has it");
  if (statIfPresent(join(snapshot.folder, `lib/${name}.ex`))) refuse(`lib/${name}.ex has the module ${camel}`);
  const twin = snapshot.foldersIn("lib").find((folder) => spell(folder).camel === camel);
  if (twin) refuse(`lib/${twin} has the module name ${camel} too`);
}
