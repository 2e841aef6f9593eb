import type { Snapshot } from "../../git/snapshot.ts";
import type { Scaffolding } from "../../kind/kind.ts";
import { firstRules } from "./blueprint.ts";
import { listOf } from "./doubts.ts";
import { planNew } from "./generate.ts";
import { Survey } from "./survey.ts";

export function workspaceScaffolding(snapshot: Snapshot): Scaffolding {
  const survey = new Survey(snapshot);
  return {
    firstRules: () => firstRules(survey),
    warnings: [],
    nextSteps: nextSteps(survey),
    plan: (what, name) => planNew(survey, what, name),
  };
}

function nextSteps({ marked, apps, workspace }: Survey): string[] {
  const check = "See that each app stands alone: uniform-eject check";
  if (marked.length > 0) return [check];
  const likely = [...apps].map(({ folder }) => folder);
  if (workspace.members.length === 0) return ["Start an app: uniform-eject gen-app NAME"];
  const found =
    likely.length > 0
      ? `These packages look like apps: ${listOf(likely)}.`
      : "No package looks like an app, but any can be one.";
  return [
    `${found} Mark each app with a uniform.yml in its folder, which may be empty: uniform-eject gen-app ${likely[0] ?? "FOLDER"}`,
    check,
  ];
}
