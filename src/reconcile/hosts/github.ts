import type { Refs } from "../../git/local-refs.ts";
import type { Credentials } from "../../git/network.ts";
import type { Remote } from "../../git/remote.ts";
import { isApiError } from "../../github/api-error.ts";
import { GitData } from "../../github/git-data.ts";
import { type PullRequest, PullRequests } from "../../github/pull-requests.ts";
import { findRepository, type HostedRepository } from "../../github/repository.ts";
import { failure } from "../../support/problem.ts";
import type { Delivery, GitHubAddress } from "../delivery.ts";
import type { Host, Proposal, Sighting, Standing } from "../host.ts";
import { isOurs } from "../identity.ts";
import type { Findings } from "../observe/findings.ts";
import type { LastSync } from "../observe/last-sync.ts";
import type { Observation } from "../observe/observe.ts";
import type { TargetState } from "../state.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { PullRequestProposal } from "./pull-request.ts";

/** Each pull request leaves a ref. Past this many, a list of all refs takes longer than the requests that it saves. */
const MANY_PULL_REQUESTS = 2000;

/** A repository on GitHub, whose pull requests say what became of a branch. */
export class GitHubHost implements Host {
  readonly url: string;
  readonly credentials: Credentials;
  readonly gitData: GitData;
  readonly wayToGiveUp = "close the pull request";

  private constructor(
    { client, credentials }: GitHubAddress,
    readonly pulls: PullRequests,
    readonly listed: readonly PullRequest[],
  ) {
    this.url = `${credentials.serverUrl}/${pulls.fullName}.git`;
    this.credentials = credentials;
    this.gitData = new GitData(client, pulls.fullName);
  }

  /** Gives a maker of hosts, since each look needs one that remembers no pull request. */
  static maker(delivery: Delivery, address: GitHubAddress): () => Promise<GitHubHost> {
    let found: Promise<HostedRepository> | undefined;
    const repository = (): Promise<HostedRepository> => {
      found ??= findRepository(address.client, address.fullName);
      return found;
    };
    const hostAt = async (fullName: string): Promise<GitHubHost> => {
      const pulls = new PullRequests(address.client, fullName, repository, (marker) => isOurs(delivery, marker));
      const listed = await pulls.from(delivery.target.branch).catch(async (error: unknown) => {
        // A repository whose pull requests are turned off answers as one that does not exist.
        if (isApiError(error) && [404, 410].includes(error.status)) checkSettings(await repository());
        throw error;
      });
      return new GitHubHost(address, pulls, listed);
    };
    return async () => {
      const host = await hostAt((await found)?.fullName ?? address.fullName);
      return host.pulls.hasMoved ? hostAt((await repository()).fullName) : host;
    };
  }

  async listRefs(remote: Remote): Promise<Refs> {
    const { branches, head } = await remote.listRefs(this.listed.every(({ number }) => number < MANY_PULL_REQUESTS));
    return { branches, head: head ?? (await this.pulls.repository()).defaultBranch };
  }

  async checkSettings(): Promise<void> {
    checkSettings(await this.pulls.repository());
  }

  async standingOf(bench: Workbench, sighting: Sighting): Promise<Standing> {
    const { graph } = bench.clone;
    const { tip, baseTip, pulls } = sighting;
    const isOpen = pulls.some(({ state }) => state === "open");
    const ended = isOpen ? [] : pulls.filter(({ head }) => head === tip);
    if (ended.some(({ marker }) => marker)) return "spent";
    await bench.clone.deepenUntil(() => graph.isWhole(tip, baseTip), SEARCH_DEPTH.expected);
    if (!isOurBranch(bench, sighting)) return "foreign";
    if (isOpen) return "proposed";
    return ended.length > 0 || graph.reaches(baseTip, tip) ? "spent" : "unproposed";
  }

  lastMerged(_bench: Workbench, { base, past }: TargetState): LastSync | undefined {
    const merged = past.find((pull) => pull.state === "merged" && pull.base === base.name);
    return merged?.marker && { ...merged.marker, head: merged.head };
  }

  proposal(observation: Observation, survey: () => Promise<Findings>): Proposal {
    return new PullRequestProposal(observation, this.pulls, survey);
  }
}

function checkSettings({ fullName, isArchived, hasPullRequests }: HostedRepository): void {
  if (isArchived)
    throw failure(`the repository ${fullName} is archived`, { hint: "unarchive it, or change target.repository." });
  if (hasPullRequests) return;
  throw failure(`pull requests are turned off in ${fullName}`, {
    hint: "turn them on in its settings, under Features. To get only a branch, name the target by its git URL.",
  });
}

function isOurBranch(bench: Workbench, { tip, baseTip, pulls }: Sighting): boolean {
  const { graph } = bench.clone;
  const own = graph.log(tip, baseTip);
  if (bench.recordedIn(own).length > 0) return true;
  const commits = [...own, ...graph.joins(tip, baseTip)].map(({ id }) => id);
  return pulls.some(({ marker, state, head }) => marker && (state === "open" || commits.includes(head)));
}
