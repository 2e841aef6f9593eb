import type { Snapshot } from "../../git/snapshot.ts";
import type { Scaffolding } from "../../kind/kind.ts";
import type { Problem } from "../../support/problem.ts";
import { firstRules } from "./blueprint.ts";
import { planNew } from "./generate.ts";
import { type Survey, surveyProject } from "./survey.ts";

export async function mixScaffolding(snapshot: Snapshot): Promise<Scaffolding> {
  const survey = await surveyProject(snapshot);
  const [app] = survey.apps;
  return {
    firstRules: () => firstRules(survey),
    warnings: umbrellaWarnings(survey),
    nextSteps: [
      app
        ? `Try an app: uniform-eject check, then uniform-eject eject ${app.name}`
        : "Start an app: uniform-eject gen-app NAME",
    ],
    plan: (what, name) => planNew(survey, what, name),
  };
}

function umbrellaWarnings({ snapshot }: Survey): Problem[] {
  if (!snapshot.under("apps").some((path) => /^apps\/[^/]+\/mix\.exs$/.test(path))) return [];
  return [
    {
      message: "this looks like an umbrella project, and nothing in apps/ is ejected",
      hint: "apps and libs are folders in lib/. Move the code there, or run init in one of the umbrella's apps.",
    },
  ];
}
