/** Which branch serves this app and this base. An open pull request keeps the branch that it has. */
import type { Refs } from "../../git/local-refs.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import { wasMovedByReviewer } from "../../github/timeline.ts";
import { DEFAULT_BRANCH_PREFIX } from "../../project/layout.ts";
import { remember, unique } from "../../support/collections.ts";
import type { Delivery } from "../delivery.ts";
import type { PullLog } from "../host.ts";
import { SEARCH_DEPTH, type Workbench } from "../workbench.ts";
import { currentName, generationsOf, nameForBase, stemsFrom } from "./branch-names.ts";

/** What is known of a target before any of it is fetched. */
export interface Glimpse {
  /** Those from `target.branch`. They are read before `refs`, so one that is opened in between shows as its branch. */
  readonly listed: readonly PullRequest[];
  readonly refs: Refs;
  /** The branches that the target has refused to delete during this run. */
  readonly undeletable: ReadonlySet<string>;
}

export interface Claim {
  readonly branch: string;
  readonly open: PullRequest | undefined;
  /** Ours, from any branch that may have served us and to any base, newest first. */
  readonly pulls: readonly PullRequest[];
}

/** The base that a pull request was opened for, wherever a person has moved it. A renamed base takes it along. */
export function intendedBase({ marker, base }: PullRequest, { branches }: Refs): string {
  return marker?.base !== undefined && branches.has(marker.base) ? marker.base : base;
}

export class BranchFinder {
  private readonly lists = new Map<string, Promise<readonly PullRequest[]>>();
  private readonly configured: string;
  private readonly refs: Refs;

  constructor(
    private readonly delivery: Delivery,
    private readonly log: PullLog,
    private readonly bench: Workbench,
    private readonly glimpse: Glimpse,
    private readonly base: string,
  ) {
    this.configured = delivery.target.branch;
    this.refs = glimpse.refs;
  }

  async claim(): Promise<Claim> {
    const stems = [this.configured, nameForBase(this.configured, this.base)] as const;
    // The one before the newest has the last merged pull request.
    const recent = stems.flatMap((stem) => generationsOf(stem, this.refs).slice(0, 2));
    const open = (await this.openFrom([this.configured, ...recent])) ?? (await this.openFrom(this.formerBranches()));
    const branch = open?.branch ?? (await this.freeName(...stems));
    const pulls = await this.from(unique([branch, ...this.lists.keys()]));
    return { branch, open, pulls: pulls.sort((a, b) => b.number - a.number) };
  }

  private async freeName(plain: string, forBase: string): Promise<string> {
    const { refs, glimpse } = this;
    const servesOthers = (stem: string): Promise<boolean> =>
      this.servesAnotherBase(generationsOf(stem, refs)[0] ?? stem);
    const stem = generationsOf(forBase, refs).length > 0 || (await servesOthers(plain)) ? forBase : plain;
    const isTaken = stem === forBase && (await servesOthers(stem));
    return currentName(stem, refs, (name) => isTaken || glimpse.undeletable.has(name));
  }

  /** A name stays with the base that used it last, for as long as that base exists. */
  private async servesAnotherBase(name: string): Promise<boolean> {
    const { refs } = this;
    const tip = refs.branches.get(name);
    const marked = (await this.from([name])).filter(({ marker }) => marker);
    const pull = marked.find(({ state }) => state === "open") ?? marked[0];
    // A branch gets its pull request only after the push, and outside GitHub never.
    const isToldByPull = !tip || pull?.state === "open" || pull?.head === tip;
    const base = (isToldByPull ? undefined : await this.recordedBase(tip)) ?? (pull && intendedBase(pull, refs));
    return base !== undefined && base !== this.base && refs.branches.has(base);
  }

  private async recordedBase(tip: string): Promise<string | undefined> {
    const { bench, refs } = this;
    const { clone } = bench;
    const baseTip = refs.branches.get(this.base);
    await clone.fetch([tip, ...(baseTip ? [baseTip] : [])]);
    const newest = (): ReturnType<Workbench["trailersOf"]> =>
      bench.recordedIn(clone.graph.log(tip, baseTip))[0]?.trailers;
    await clone.deepenUntil(() => newest() !== undefined || clone.graph.isWhole(tip, baseTip), SEARCH_DEPTH.possible);
    const { onto, base } = newest() ?? {};
    // The commits of version 1.0.0 name only the base's commit.
    return onto ?? (base === baseTip ? undefined : [...refs.branches].find(([, id]) => id === base)?.[0]);
  }

  /** The branches that the app may have had under an earlier name. */
  private formerBranches(): string[] {
    const { delivery } = this;
    const taken = [delivery, ...delivery.neighbours].map(({ target }) => target.branch);
    return [...this.refs.branches.keys()].filter(
      (name) =>
        name.startsWith(DEFAULT_BRANCH_PREFIX) &&
        !/-incoming(--\d+)?$/.test(name) &&
        !taken.some((branch) => stemsFrom(name, branch)) &&
        // Of many generations, only the newest can be open.
        generationsOf(name.replace(/--\d+$/, ""), this.refs)[0] === name,
    );
  }

  private async openFrom(names: readonly string[]): Promise<PullRequest | undefined> {
    const open = (await this.from(unique(names))).filter(({ state }) => state === "open");
    const ours = open.filter((pull) => intendedBase(pull, this.refs) === this.base);
    if (ours.length > 0) return ours.find(({ marker }) => marker?.base === this.base) ?? ours[0];
    // The base that a marker names may have been renamed since, and those of version 1.0.0 name none.
    for (const pull of open.filter(({ marker }) => !this.refs.branches.has(marker?.base ?? ""))) {
      if (wasMovedByReviewer(await this.log.timeline(pull), pull.author)) return pull;
    }
    return undefined;
  }

  private async from(names: readonly string[]): Promise<PullRequest[]> {
    const pulls: PullRequest[] = [];
    for (const name of names) pulls.push(...(await remember(this.lists, name, () => this.list(name))));
    return pulls.filter((pull) => this.isOurs(pull));
  }

  private async list(name: string): Promise<PullRequest[]> {
    const recent = name === this.configured ? this.glimpse.listed : await this.log.from(name);
    return [...recent, ...(await this.log.openBefore(recent, this.refs.branches.get(name)))];
  }

  private isOurs({ branch, marker, base }: PullRequest): boolean {
    // People may propose our branch to another base too, and such a pull request is theirs.
    if (stemsFrom(branch, this.configured)) return marker !== undefined || base === this.base;
    return marker !== undefined && (marker.app !== this.delivery.app || marker.inPlaceOf === this.configured);
  }
}
