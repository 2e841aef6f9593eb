import { realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { statIfPresent } from "../git/disk.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { loadProject } from "../load/load-project.ts";
import { YAML_NAMES } from "../project/layout.ts";
import { liquidText } from "../project/liquid/templates.ts";
import { type Problem, problemsOf, usageError } from "../support/problem.ts";
import { APP_IN_PATTERN, firstBlueprint } from "./blueprint.ts";
import { createFiles, type Scaffold } from "./create-files.ts";
import { defaultBranch, originOwner } from "./origin.ts";
import { type Survey, surveyProject } from "./survey.ts";
import { TOKEN_SECRET, WORKFLOW_PATH, workflowText } from "./workflow.ts";

/** Writes `uniform.yml` and the workflow, or the one of them that is missing. */
export async function init(folder: string, pattern: string | undefined): Promise<Scaffold> {
  if (pattern !== undefined) checkPattern(pattern);
  const survey = await surveyProject(folder);
  const prefix = survey.repository?.prefix ?? "";
  const root = join(realpathSync(folder), posix.relative(`/${prefix}`, "/"));
  const shown = (path: string): string => posix.relative(`/${prefix}`, `/${path}`);
  const existing = (...paths: string[]): string | undefined => paths.find((path) => statIfPresent(join(root, path)));
  const blueprint = existing(...YAML_NAMES.map((name) => prefix + name));
  const workflow = existing(WORKFLOW_PATH, WORKFLOW_PATH.replace(/yml$/, "yaml"));
  if (blueprint && workflow) {
    throw usageError(`${shown(blueprint)} and ${shown(workflow)} exist already`, {
      hint: "nothing was written. To have one of them written anew, move it away.",
    });
  }

  const files = new Map<string, string>();
  const nextSteps: string[] = [];
  let doubts: readonly string[] = [];
  if (!blueprint) {
    const owner = pattern === undefined && survey.repository ? originOwner(folder) : undefined;
    const repository = pattern ?? (owner && `${owner}/${APP_IN_PATTERN}`);
    const first = firstBlueprint(survey, repository);
    files.set(prefix + YAML_NAMES[0], first.text);
    doubts = first.doubts;
    nextSteps.push(
      repository
        ? `Read uniform.yml, and create a repository for each app: ${repository}`
        : "Set target.repository in uniform.yml: no origin remote tells its owner.",
    );
  }
  if (!workflow) {
    const branch = defaultBranch(survey.repository);
    files.set(WORKFLOW_PATH, workflowText(branch.name, prefix.replace(/\/$/, "")));
    if (branch.isGuess) nextSteps.push(`If ${branch.name} is not the default branch, correct it in the workflow.`);
  }
  createFiles(root, files);

  const kept = blueprint ?? workflow;
  const [app] = survey.apps;
  return {
    created: [...files.keys()].map(shown),
    warnings: [
      ...(kept ? [{ message: `${shown(kept)} exists already, and was left as it is` }] : []),
      ...umbrellaWarnings(survey),
      ...(await loadingProblems(folder, survey)),
    ],
    doubts,
    nextSteps: [
      ...nextSteps,
      `Add the secret ${TOKEN_SECRET}: a token that may write contents and pull requests in the apps' repositories.`,
      app ? `Try an app: uniform-eject eject ${app.name}` : "Start an app: uniform-eject gen-app NAME",
    ],
  };
}

function checkPattern(pattern: string): void {
  if (pattern.trim() === "") {
    throw usageError("--repository is empty", { hint: `give a pattern such as 'acme/${APP_IN_PATTERN}'.` });
  }
  liquidText(pattern, { path: "the repository option" });
}

/** What was there before may stand in the way, such as a Blueprint that needs Elixir to be read. */
async function loadingProblems(folder: string, { repository }: Survey): Promise<Problem[]> {
  return loadProject(snapshotWorkingTree(folder, repository)).then(() => [], problemsOf);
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
