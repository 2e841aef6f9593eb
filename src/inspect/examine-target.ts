/** Tests whether one app could be delivered. Nothing here writes to the target. */
import { pointersIn, requireLfs } from "../git/lfs.ts";
import { findRepository, type HostedRepository } from "../github/repository.ts";
import type { Delivery } from "../reconcile/delivery.ts";
import { explainFailure, explainObstacle } from "../reconcile/failures.ts";
import { glanceAt } from "../reconcile/plan.ts";
import { withClone, withObservation } from "../reconcile/reconcile.ts";
import { checkSubmodules } from "../reconcile/write/submodules.ts";
import { redact } from "../support/secrets.ts";
import { type Diagnosis, diagnose, failed } from "./diagnosis.ts";

const WORKFLOW = /^\.github\/workflows\//;

export async function examineTarget(delivery: Delivery): Promise<Diagnosis[]> {
  const { address } = delivery;
  const name = address.kind === "github" ? address.fullName : redact(address.url);
  const reach = await diagnose("target", () => look(delivery, name));
  const push = (url: string): Promise<Diagnosis> =>
    diagnose("push", async () => {
      const credentials = address.kind === "github" ? address.credentials : undefined;
      await withClone(delivery, { url, credentials }, ({ remote }) => remote.tryPush()).catch((error: unknown) => {
        throw explainFailure(error, address);
      });
      return `${credentials ? "the token" : "git"} may push to ${name}`;
    });
  if (address.kind === "git")
    return [reach, ...(reach.verdict === "ok" ? [await push(address.url)] : []), ...examineLfs(delivery)];

  // Why it cannot be found has been said above. If it can, one visit to its settings should mend all that is wrong.
  const repository = await findRepository(address.client, address.fullName).catch(() => undefined);
  if (!repository || repository.isArchived) return [reach, ...examineLfs(delivery)];
  return [
    reach,
    await push(`${address.credentials.serverUrl}/${repository.fullName}.git`),
    ...examinePullRequests(repository),
    ...examineWorkflows(delivery, repository),
    ...examineAutoMerge(delivery, repository),
    ...examineSigning(delivery, repository, address.credentials.token),
    ...examineLfs(delivery),
  ];
}

/** Whatever would stop a sync before its first write stops this too. */
async function look(delivery: Delivery, name: string): Promise<string> {
  const { base } = await withObservation(delivery, async (observation) => {
    await observation.host.checkSettings();
    const plan = glanceAt(observation);
    if (plan.kind === "refuse") throw explainObstacle(plan.obstacle);
    if (plan.kind !== "in-sync") await checkSubmodules(observation, observation.state.base);
    return observation.state;
  });
  return `${name} can be read, and ${base.tip ? `has the branch ${base.name}` : "is empty"}`;
}

/** If they are turned off, the look at the target has said so. */
function examinePullRequests({ hasPullRequests }: HostedRepository): Diagnosis[] {
  return hasPullRequests ? [{ subject: "pull-requests", verdict: "ok", message: "pull requests are turned on" }] : [];
}

function examineWorkflows({ desired }: Delivery, { scopes }: HostedRepository): Diagnosis[] {
  const path = [...desired.files.keys()].find((each) => WORKFLOW.test(each));
  if (path === undefined) return [];
  const subject = "workflows";
  if (scopes?.includes("workflow")) return [{ subject, verdict: "ok", message: "the token may push workflows" }];
  if (scopes) {
    const hint = "grant it, or stop ejecting workflows and add .github to `preserve`.";
    return [{ subject, verdict: "failed", message: `the token lacks the scope "workflow", which ${path} needs`, hint }];
  }
  const message = `${path} needs the permission "workflows: write", and GitHub does not tell whether this token has it`;
  const hint =
    "see that the App or the token has it. In actions/create-github-app-token, `permission-workflows: write` fails if the App does not.";
  return [{ subject, verdict: "unknown", message, hint }];
}

function examineAutoMerge({ target: { autoMerge } }: Delivery, { autoMergeMethods }: HostedRepository): Diagnosis[] {
  if (!autoMerge) return [];
  const subject = "auto-merge";
  if (autoMergeMethods.includes(autoMerge))
    return [{ subject, verdict: "ok", message: `auto-merge by ${autoMerge} is allowed` }];
  const [message, hint] =
    autoMergeMethods.length === 0
      ? [
          "auto-merge is not allowed",
          `turn on "Allow auto-merge" in the repository's settings, or remove target.auto_merge.`,
        ]
      : [
          `merging by ${autoMerge} is not allowed`,
          `allow it in the repository's settings, or set target.auto_merge to ${autoMergeMethods.join(" or ")}.`,
        ];
  return [{ subject, verdict: "failed", message, hint }];
}

/** Only a person's token has scopes, or the prefix of a fine-grained one. */
function examineSigning({ target }: Delivery, { scopes }: HostedRepository, token: string): Diagnosis[] {
  if (!target.verified || (scopes === undefined && !token.startsWith("github_pat_"))) return [];
  const message = "target.verified is set, and GitHub signs no commit for a personal token";
  const hint = "use a GitHub App's token, or turn target.verified off and give a signing key.";
  return [{ subject: "verified", verdict: "failed", message, hint }];
}

function examineLfs({ desired, sender }: Delivery): Diagnosis[] {
  const files = [...desired.files].flatMap(([path, { mode, blob }]) => (blob ? [[path, { mode, blob }] as const] : []));
  const [path] = pointersIn(new Map(files)).keys();
  if (path === undefined) return [];
  try {
    requireLfs(sender.history.repository, path);
    return [{ subject: "lfs", verdict: "ok", message: "git-lfs is installed" }];
  } catch (error) {
    return [failed("lfs", error)];
  }
}
