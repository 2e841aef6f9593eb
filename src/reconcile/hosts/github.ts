import type { Credentials } from "../../git/network.ts";
import { GitData } from "../../github/git-data.ts";
import { PullRequests } from "../../github/pull-requests.ts";
import { findRepository } from "../../github/repository.ts";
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

/** A repository on GitHub, whose pull requests say what became of a branch. */
export class GitHubHost implements Host {
  readonly url: string;
  readonly defaultBranch: string;
  readonly wayToGiveUp = "close the pull request";

  private constructor(
    readonly pulls: PullRequests,
    readonly credentials: Credentials,
    readonly gitData: GitData,
  ) {
    this.url = `${credentials.serverUrl}/${pulls.repository.fullName}.git`;
    this.defaultBranch = pulls.repository.defaultBranch;
  }

  /** Gives a maker of hosts, since each look needs one that remembers nothing. */
  static async find(delivery: Delivery, { client, fullName, credentials }: GitHubAddress): Promise<() => GitHubHost> {
    const repository = await findRepository(client, fullName);
    if (repository.isArchived) {
      throw failure(`the repository ${repository.fullName} is archived`, {
        hint: "unarchive it, or change target.repository.",
      });
    }
    if (!repository.hasPullRequests) {
      throw failure(`pull requests are turned off in ${repository.fullName}`, {
        hint: "turn them on in its settings, under Features. To get only a branch, name the target by its git URL.",
      });
    }
    const gitData = new GitData(client, repository.fullName);
    return () =>
      new GitHubHost(new PullRequests(client, repository, (marker) => isOurs(delivery, marker)), credentials, gitData);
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

function isOurBranch(bench: Workbench, { tip, baseTip, pulls }: Sighting): boolean {
  const { graph } = bench.clone;
  const own = graph.log(tip, baseTip);
  if (bench.recordedIn(own).length > 0) return true;
  const commits = [...own, ...graph.joins(tip, baseTip)].map(({ id }) => id);
  return pulls.some(({ marker, state, head }) => marker && (state === "open" || commits.includes(head)));
}
