/** Puts a back-port before the Base Project's people. To the reconciler, the Base Project is one more target. */
import { listingOf, sameEntry } from "../git/listing.ts";
import type { Snapshot } from "../git/snapshot.ts";
import type { Target } from "../project/model.ts";
import { converge, type Outcome } from "../reconcile/converge.ts";
import type { Delivery, GitHubAddress, Sender } from "../reconcile/delivery.ts";
import { Desired } from "../reconcile/desired.ts";
import { withObservation } from "../reconcile/reconcile.ts";
import { redact } from "../support/secrets.ts";
import type { Backport } from "./carry-back.ts";
import { letterFor, messageFor, type Story, titleFor } from "./letter.ts";
import { fromRoot } from "./patch.ts";
import type { Comparison } from "./target/comparison.ts";

/** The Base Project on GitHub. */
export interface Home {
  readonly address: GitHubAddress;
  /** Absent for the default branch. */
  readonly base: string | undefined;
  /** What the back-ports were worked out on. */
  readonly snapshot: Snapshot;
}

/** `outgoing` is the app's delivery to its own target. A back-port that carries nothing closes what is open. */
export async function propose(
  home: Home,
  backport: Backport,
  outgoing: Delivery,
  comparison: Comparison | undefined,
): Promise<Outcome> {
  const { app, sender, warn } = outgoing;
  const { patched, carried } = backport;
  const all = carried.length > 0 ? ((await comparison?.commits()) ?? []) : [];
  const commits = all.filter(({ paths }) => paths.some((path) => carried.includes(path)));
  const story = { app, repository: redact(outgoing.target.repository ?? ""), backport, commits };

  const { repository } = sender.history;
  const changed = patched.snapshot.changedSince(home.snapshot);
  const paths = new Set([...changed].map((path) => repository.prefix + path));
  const delivery: Delivery = {
    ...outgoing,
    // Under the app's own name, its records would be taken for a sync's where the Base Project is a target too.
    app: `${app} (back-port)`,
    desired: new Desired(fromRoot(repository, patched.snapshot, changed), (path) => !paths.has(path)),
    target: targetFor(home, story, patched.app(app).name.hyphen),
    letter: letterFor(story),
    sender: withoutPast(sender),
    ...{ address: home.address, neighbours: [], warnings: [] },
  };
  const start = listingOf(fromRoot(repository, home.snapshot, changed));
  const progress = {};
  return withObservation(delivery, async (observation) => {
    const { base, pull } = observation.state;
    if (base.hasDesired || [...paths].every((path) => sameEntry(start.get(path), base.files.get(path))))
      return converge(observation, progress);
    // The branch holds whole files, and would revert those commits.
    warn({
      message: `${base.name} has changed the same files since the checkout, so the back-port waits for the next run`,
    });
    return { status: "superseded", pullRequest: pull?.url };
  });
}

function targetFor({ address, base }: Home, story: Story, hyphenated: string): Target {
  return {
    ...{ repository: address.fullName, base, branch: `uniform-backport-${hyphenated}`, path: "" },
    ...{ title: titleFor(story), commitMessage: messageFor(story), commits: "one", signOff: false, verified: false },
    ...{ labels: [], reviewers: [], draft: false, autoMerge: false, changelog: false },
  };
}

/** An earlier back-port cannot be made again, and the records of other apps are never this one's. */
function withoutPast(sender: Sender): Sender {
  return {
    ...sender,
    hasApp: () => true,
    isHeldBy: () => false,
    check: async () => ({ errors: [], warnings: [] }),
    ejectEarlier: async () => undefined,
  };
}
