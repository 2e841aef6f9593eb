import pLimit from "p-limit";
import type { Choice } from "../eject/choose-files.ts";
import { readAhead } from "../eject/eject-app.ts";
import { type FinishedTree, withFinishedTree } from "../eject/finished-tree.ts";
import { type Committer, parseIdentity } from "../git/commit.ts";
import { SourceHistory } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import { signerFor } from "../git/signing.ts";
import { requireRecentGit } from "../git/version.ts";
import type { BaseProject } from "../project/base-project.ts";
import { preservedBy } from "../project/preserve.ts";
import { type Route, resolveTargets, type TargetOptions } from "../project/targets.ts";
import type { Outcome } from "../reconcile/converge.ts";
import type { Address, Delivery } from "../reconcile/delivery.ts";
import { Desired } from "../reconcile/desired.ts";
import { warningsAboutFolder } from "../reconcile/folder.ts";
import { reconcile } from "../reconcile/reconcile.ts";
import { timeoutSeconds } from "../support/network.ts";
import { type Problem, UserError, usageError } from "../support/problem.ts";
import { redact, registerSecret } from "../support/secrets.ts";
import { Past } from "./past.ts";
import type { SyncResult } from "./results.ts";
import { type Sources, senderOf } from "./sender.ts";

export interface SyncRequest extends Omit<TargetOptions, "serverUrl"> {
  readonly repository: Repository;
  /** Loaded from a commit of `repository`. */
  readonly project: BaseProject;
  /** `reasons` are shown where the target's own record gives none. */
  readonly apps: readonly { readonly name: string; readonly reasons?: readonly string[] }[];
  readonly dryRun?: boolean;
  readonly allowRollback?: boolean;
  /** How many targets are worked on side by side. */
  readonly concurrency?: number;
  /** `Name <address>`. */
  readonly author?: string;
  /** The text of a private SSH key. */
  readonly signingKey?: string;
  readonly github: {
    readonly serverUrl: string;
    readonly apiUrl: string;
    /** Needed for `owner/name` targets. */
    readonly token?: string;
  };
  /** The Base Project's web address, for links, and a token that can fetch its history. */
  readonly source?: { readonly url?: string; readonly token?: string };
  /** Makes each app's codebase, in place of `withFinishedTree`. */
  readonly withTree?: typeof withFinishedTree;
  readonly onStart?: (app: string) => void;
  readonly onResult?: (result: SyncResult) => void;
  /** `app` is absent for a warning about the whole run. */
  readonly onWarning?: (warning: Problem, app?: string) => void;
}

export const DEFAULT_CONCURRENCY = 4;
const DEFAULT_AUTHOR = "uniform-eject <uniform-eject@noreply.invalid>";

interface Run extends Sources {
  readonly request: SyncRequest;
  readonly source: string;
  readonly committer: Committer;
}

/** What became of one app: the value of the work on it, or the error that stopped that. */
export type AppResult<Value> = {
  readonly app: string;
  /** As configured, less any credentials. */
  readonly repository: string;
  /** The app's folder in it. Empty for the root. */
  readonly folder: string;
} & ({ readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: Error });

type Work<Value> = (delivery: Delivery, past: Past, tree: FinishedTree) => Promise<Value>;

/** Reconciles each app's target with the project's commit. */
export async function syncApps(request: SyncRequest, work: Work<Outcome> = reconcile): Promise<SyncResult[]> {
  return (await forEachDelivery(request, work, (result) => request.onResult?.(syncResultOf(result)))).map(syncResultOf);
}

/**
 * Ejects each app, hands it to `work` with the way to its target, and gives the results in the order of the apps.
 * Bad settings throw before any target is touched. After that, one app's failure stops no other.
 */
export async function forEachDelivery<Value>(
  request: SyncRequest,
  work: Work<Value>,
  onDone?: (result: AppResult<Value>) => void,
): Promise<AppResult<Value>[]> {
  const { repository, project, github, concurrency = DEFAULT_CONCURRENCY } = request;
  const source = project.snapshot.commit;
  if (source === undefined) throw new Error("only a commit can be synced");
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw usageError("concurrency must be a whole number from 1 up");
  for (const secret of [github.token, request.source?.token]) registerSecret(secret ?? "");
  // A bad value is one usage error, not a failure of each app.
  timeoutSeconds();
  requireRecentGit(repository.folder);

  const serverUrl = github.serverUrl.replace(/\/+$/, "");
  const names = request.apps.map(({ name }) => name);
  const routes = resolveTargets(project, names, { ...request, serverUrl });
  const addressOf = await addressBook(request, routes, serverUrl);
  const identity = parseIdentity(request.author || DEFAULT_AUTHOR);
  const committer = { identity, sign: request.signingKey ? await signerFor(request.signingKey) : undefined };
  const history = new SourceHistory(
    repository,
    request.source?.token ? { serverUrl, token: request.source.token } : undefined,
  );
  const run = { request, project, source, history, committer, past: new Past(history, project, source, names) };

  const choices = readAhead(project, names);
  return pLimit(concurrency).map(routes, async (route) => {
    request.onStart?.(route.app);
    const result = await resultOf(route, deliver(run, route, addressOf(route), choices.get(route.app), work));
    onDone?.(result);
    return result;
  });
}

/** GitHub's client is loaded only if a target is there. */
async function addressBook(
  { github, onWarning }: SyncRequest,
  routes: readonly Route[],
  serverUrl: string,
): Promise<(route: Route) => Address> {
  const { token, apiUrl } = github;
  const hosted = routes.find(({ place }) => place.kind === "github");
  const client =
    hosted && token
      ? (await import("../github/client.ts")).createClient({ apiUrl, token, warn: onWarning })
      : undefined;
  const addressOf = ({ place }: Route): Address => {
    if (place.kind === "git") return place;
    if (client && token) return { ...place, client, credentials: { serverUrl, token } };
    throw usageError(`a token is needed to reach ${place.fullName}`, {
      hint: "give the action's token input, or set GITHUB_TOKEN or GH_TOKEN for the command.",
    });
  };
  if (hosted) addressOf(hosted);
  return addressOf;
}

async function deliver<Value>(
  run: Run,
  route: Route,
  address: Address,
  choice: Choice | undefined,
  work: Work<Value>,
): Promise<Value> {
  const { request, project, source, committer } = run;
  const { app, target, neighbours } = route;
  const { dryRun = false, allowRollback = false } = request;
  const resolved = project.app(app);
  const warn = (warning: Problem): void => request.onWarning?.(warning, app);
  const reasons = request.apps.find(({ name }) => name === app)?.reasons ?? [];
  const send = (tree: FinishedTree): Promise<Value> => {
    const desired = new Desired(tree.files, preservedBy(project.blueprint.preserve(resolved)), target.path);
    const warnings = [...tree.warnings, ...warningsAboutFolder(desired)];
    for (const warning of warnings) warn(warning);
    const delivery: Delivery = {
      ...{ app, source, target, neighbours, address, committer, warnings, warn, dryRun, allowRollback },
      sourceUrl: request.source?.url,
      desired,
      sender: senderOf(run, route, tree, reasons),
    };
    return work(delivery, run.past, tree);
  };
  return (request.withTree ?? withFinishedTree)(project, resolved, send, choice);
}

async function resultOf<Value>({ app, target }: Route, work: Promise<Value>): Promise<AppResult<Value>> {
  const names = { app, repository: redact(target.repository), folder: target.path };
  try {
    return { ...names, value: await work };
  } catch (error) {
    return { ...names, error: error instanceof Error ? error : new Error(String(error)) };
  }
}

function syncResultOf({ app, repository, value, error }: AppResult<Outcome>): SyncResult {
  const conflict = value?.problem && new UserError("failure", value.problem);
  return {
    app,
    status: value?.status ?? "failed",
    repository,
    pullRequest: value?.pullRequest,
    toMerge: value?.toMerge,
    error: error ?? conflict,
  };
}
