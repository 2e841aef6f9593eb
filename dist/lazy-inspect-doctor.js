import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  explainFailure,
  explainObstacle,
  findRepository,
  forEachDelivery,
  glanceAt,
  requireRecentGit,
  withClone,
  withObservation
} from "./shared-git-commit-graph.js";
import "./shared-project-targets.js";
import "./shared-eject-fences-guard-the-rest.js";
import "./shared-git-commit.js";
import "./shared-github-markdown.js";
import "./shared-github-api-error.js";
import {
  loadCommitted,
  selectApps
} from "./shared-git-uncommitted.js";
import "./shared-affected-compare-app.js";
import "./shared-affected-earlier-project.js";
import "./shared-load-dependency-files.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import "./shared-eject-check-paths.js";
import {
  pointersIn,
  requireLfs
} from "./shared-eject-fences-appended-text.js";
import "./shared-project-references.js";
import {
  Repository
} from "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-eject-fences-comments.js";
import "./shared-git-disk.js";
import "./shared-eject-fences-markers.js";
import "./shared-git-run.js";
import {
  redact
} from "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-project-extra.js";
import "./shared-project-preserve.js";
import "./shared-elixir-load-blank-lines.js";
import "./shared-project-layout.js";
import "./shared-eject-choose-files.js";
import "./shared-eject-renaming-addresses.js";
import "./shared-git-blob.js";
import "./shared-support-edits.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import {
  count
} from "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  UserError,
  failure
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/inspect/diagnosis.ts
async function diagnose(subject, test) {
  try {
    return { subject, verdict: "ok", message: await test() };
  } catch (error) {
    return failed(subject, error);
  }
}
function failed(subject, error) {
  if (!(error instanceof UserError)) throw error;
  const hint = error.kind === "config" ? "mend the configuration, and commit it." : "mend the cause, and run again.";
  return { subject, verdict: "failed", ...error.problem, hint: error.problem.hint ?? hint };
}

// src/inspect/examine-target.ts
var WORKFLOW = /^\.github\/workflows\//;
async function examineTarget(delivery) {
  const { address } = delivery;
  const name = address.kind === "github" ? address.fullName : redact(address.url);
  const reach = await diagnose("target", () => look(delivery, name));
  const push = (url) => diagnose("push", async () => {
    const credentials = address.kind === "github" ? address.credentials : void 0;
    await withClone(delivery, { url, credentials }, ({ remote }) => remote.tryPush()).catch((error) => {
      throw explainFailure(error, address);
    });
    return `${credentials ? "the token" : "git"} may push to ${name}`;
  });
  if (address.kind === "git")
    return [reach, ...reach.verdict === "ok" ? [await push(address.url)] : [], ...examineLfs(delivery)];
  const repository = await findRepository(address.client, address.fullName).catch(() => void 0);
  if (!repository || repository.isArchived) return [reach, ...examineLfs(delivery)];
  return [
    reach,
    await push(`${address.credentials.serverUrl}/${repository.fullName}.git`),
    ...examinePullRequests(repository),
    ...examineWorkflows(delivery, repository),
    ...examineAutoMerge(delivery, repository),
    ...examineLfs(delivery)
  ];
}
async function look(delivery, name) {
  const { base } = await withObservation(delivery, async (observation) => {
    const plan = glanceAt(observation);
    if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
    return observation.state;
  });
  return `${name} can be read, and ${base.tip ? `has the branch ${base.name}` : "is empty"}`;
}
function examinePullRequests({ hasPullRequests }) {
  return hasPullRequests ? [{ subject: "pull-requests", verdict: "ok", message: "pull requests are turned on" }] : [];
}
function examineWorkflows({ desired }, { scopes }) {
  const path = [...desired.files.keys()].find((each) => WORKFLOW.test(each));
  if (path === void 0) return [];
  const subject = "workflows";
  if (scopes?.includes("workflow")) return [{ subject, verdict: "ok", message: "the token may push workflows" }];
  if (scopes) {
    const hint2 = "grant it, or stop ejecting workflows and add .github to `preserve`.";
    return [{ subject, verdict: "failed", message: `the token lacks the scope "workflow", which ${path} needs`, hint: hint2 }];
  }
  const message = `${path} needs the permission "workflows: write", and GitHub does not tell whether this token has it`;
  const hint = "see that the App or the token has it. In actions/create-github-app-token, `permission-workflows: write` fails if the App does not.";
  return [{ subject, verdict: "unknown", message, hint }];
}
function examineAutoMerge({ target: { autoMerge } }, { autoMergeMethods }) {
  if (!autoMerge) return [];
  const subject = "auto-merge";
  if (autoMergeMethods.includes(autoMerge))
    return [{ subject, verdict: "ok", message: `auto-merge by ${autoMerge} is allowed` }];
  const [message, hint] = autoMergeMethods.length === 0 ? [
    "auto-merge is not allowed",
    `turn on "Allow auto-merge" in the repository's settings, or remove target.auto_merge.`
  ] : [
    `merging by ${autoMerge} is not allowed`,
    `allow it in the repository's settings, or set target.auto_merge to ${autoMergeMethods.join(" or ")}.`
  ];
  return [{ subject, verdict: "failed", message, hint }];
}
function examineLfs({ desired, sender }) {
  const files = [...desired.files].flatMap(([path2, { mode, blob }]) => blob ? [[path2, { mode, blob }]] : []);
  const [path] = pointersIn(new Map(files)).keys();
  if (path === void 0) return [];
  try {
    requireLfs(sender.history.repository, path);
    return [{ subject: "lfs", verdict: "ok", message: "git-lfs is installed" }];
  } catch (error) {
    return [failed("lfs", error)];
  }
}

// src/inspect/doctor.ts
async function examineSetUp({ folder, names, where, ...request }) {
  const git = await diagnose("git", () => `git ${requireRecentGit(folder)} is recent enough`);
  if (git.verdict === "failed") return [git];
  const { found, repository, project } = await examineBlueprint(folder);
  if (!repository || !project) return [git, ...found];
  const apps = selectApps(project, { names, where }).map((name) => ({ name }));
  const delivering = { ...request, repository, project, apps, appsAreNamed: names !== void 0, dryRun: true };
  try {
    const results = await forEachDelivery(delivering, examineTarget);
    const ofApps = results.flatMap(
      ({ app, value, error }) => (value ?? [failed("ejection", error)]).map((diagnosis) => ({ ...diagnosis, app }))
    );
    return [git, ...found, ...ofApps];
  } catch (error) {
    return [git, ...found, ...eachOf(error).map((each) => failed("settings", each))];
  }
}
async function examineBlueprint(folder) {
  let edits;
  try {
    const repository = Repository.open(folder, ["HEAD"]);
    const project = await loadCommitted(repository, repository.snapshot("HEAD"), (found) => {
      edits = found;
    });
    const committed = await diagnose("blueprint", () => {
      if (!edits?.configuration.length)
        return `the configuration is committed, with ${count(project.appNames.length, "app")}`;
      throw failure(`your changes to ${edits.configuration.join(", ")} are not committed`, {
        hint: "commit them. A sync reads only commits, and so do the tests below."
      });
    });
    return { found: [committed], repository, project };
  } catch (error) {
    return { found: eachOf(error, edits).map((each) => failed("blueprint", each)) };
  }
}
function eachOf(error, edits) {
  if (!(error instanceof UserError)) return [error];
  const problems = edits?.explain(error) ?? [error.problem, ...error.others];
  return problems.map((problem) => new UserError(error.kind, problem));
}
export {
  examineSetUp
};
