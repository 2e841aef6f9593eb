/** The first `uniform.yml` of a project. */
import { basename } from "node:path";
import type { Scaffolding } from "../../kind/kind.ts";
import { commented } from "../../kind/yaml-text.ts";
import { isValidName } from "../../project/names.ts";
import { findDoubts } from "./doubts.ts";
import { baseFileRules } from "./file-rules.ts";
import { keptTexts } from "./kept-texts.ts";
import { planSharing, type Sharing } from "./sharing.ts";
import type { Survey } from "./survey.ts";

export function firstRules(survey: Survey): ReturnType<Scaffolding["firstRules"]> {
  if (survey.hasElixirBlueprint) return { sections: [], doubts: [] };
  const name = survey.packages.projectName ?? nameFromFolder(survey.snapshot.folder);
  const sharing = planSharing(survey, name);
  return { sections: rules(survey, name, sharing), doubts: findDoubts(survey, name, sharing) };
}

function rules(survey: Survey, name: string, sharing: Sharing): string[] {
  const { always, libs } = sharing.deps;
  const libRules = [...libs].flatMap(([lib, needs]) => {
    const lists = Object.entries({ lib_deps: needs.libs, mix_deps: needs.mixes }).filter(([, list]) => list.length > 0);
    return lists.length > 0 ? [[lib, Object.fromEntries(lists)]] : [];
  });
  const deps = {
    always: { lib: always.libs, mix: survey.isMix ? always.mixes : undefined },
    lib: libRules.length > 0 ? Object.fromEntries(libRules) : undefined,
  };
  const rename = { mode: "careful", keep: keptTexts(survey, name, sharing.shipped) };
  return [
    ...(survey.packages.projectName
      ? []
      : [commented("In paths and files, this name becomes each app's own.", { name })]),
    commented("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
    commented("Renames whole words, and no URL, host, image or package. Texts under `keep` stay too.", { rename }),
    commented("What an app's repository keeps of its own.", { preserve: [".github"] }),
    commented("Files that every app gets, or with `when`, some. List what you add to config/ or priv/ here.", {
      base_files: baseFileRules(survey, sharing),
    }),
    commented("Every app gets the `always` deps. It asks for others in its manifest.", { deps }),
  ];
}

/** Ejection replaces the name in every file, which a common word such as `web` would not survive. */
function nameFromFolder(folder: string): string {
  const words =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = (words.length === 1 ? [...words, "base"] : words).join("_");
  return isValidName(name) ? name : "my_base";
}
