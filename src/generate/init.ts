import { realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { statIfPresent } from "../git/disk.ts";
import { Repository } from "../git/repository.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { schemaComment } from "../kind/published.ts";
import { scalar } from "../kind/yaml-text.ts";
import { loadProject } from "../load/load-project.ts";
import { YAML_NAMES } from "../project/layout.ts";
import { liquidText } from "../project/liquid/templates.ts";
import { type Problem, problemsOf, usageError } from "../support/problem.ts";
import { createFiles, type Scaffold } from "./create-files.ts";
import { defaultBranch, originOwner } from "./origin.ts";
import { scaffoldingOf } from "./scaffolding.ts";
import { TOKEN_SECRET, WORKFLOW_PATH, workflowText } from "./workflow.ts";

const APP_IN_PATTERN = "{{ app.name.hyphen }}";

/** Writes `uniform.yml` and the workflow, or the one of them that is missing. */
export async function init(folder: string, pattern: string | undefined): Promise<Scaffold> {
  if (pattern !== undefined) checkPattern(pattern);
  const checkout = Repository.find(folder);
  const scaffolding = await scaffoldingOf(snapshotWorkingTree(folder, checkout));
  const prefix = checkout?.prefix ?? "";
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
    const owner = pattern === undefined && checkout ? originOwner(folder) : undefined;
    const repository = pattern ?? (owner && `${owner}/${APP_IN_PATTERN}`);
    const first = scaffolding.firstRules();
    files.set(
      prefix + YAML_NAMES[0],
      [`${schemaComment("uniform")}\n`, targetSection(repository), ...first.sections].join("\n"),
    );
    doubts = first.doubts;
    nextSteps.push(
      repository
        ? `Read uniform.yml, and create a repository for each app: ${repository}`
        : "Set target.repository in uniform.yml: no origin remote tells its owner.",
    );
  }
  if (!workflow) {
    const branch = defaultBranch(checkout);
    files.set(WORKFLOW_PATH, workflowText(branch.name, prefix.replace(/\/$/, "")));
    if (branch.isGuess) nextSteps.push(`If ${branch.name} is not the default branch, correct it in the workflow.`);
  }
  createFiles(root, files);

  const kept = blueprint ?? workflow;
  return {
    created: [...files.keys()].map(shown),
    warnings: [
      ...(kept ? [{ message: `${shown(kept)} exists already, and was left as it is` }] : []),
      ...scaffolding.warnings,
      ...(await loadingProblems(folder, checkout)),
    ],
    doubts,
    nextSteps: [
      ...nextSteps,
      `Add the secret ${TOKEN_SECRET}: a token that may write contents and pull requests in the apps' repositories.`,
      ...scaffolding.nextSteps,
    ],
  };
}

function checkPattern(pattern: string): void {
  if (pattern.trim() === "") {
    throw usageError("--repository is empty", { hint: `give a pattern such as 'acme/${APP_IN_PATTERN}'.` });
  }
  liquidText(pattern, { path: "the repository option" });
}

function targetSection(repository: string | undefined): string {
  // A made-up owner could be someone else's, so without one the key stays a comment.
  const pattern = repository ? `repository: ${scalar(repository)}` : `# repository: OWNER/${APP_IN_PATTERN}`;
  return `# The repository that gets each app's pull requests.\ntarget:\n  ${pattern}\n`;
}

/** What was there before may stand in the way, such as a Blueprint that cannot be read. */
async function loadingProblems(folder: string, repository: Repository | undefined): Promise<Problem[]> {
  return loadProject(snapshotWorkingTree(folder, repository)).then(() => [], problemsOf);
}
