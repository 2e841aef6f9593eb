import type { Commit } from "../git/commit.ts";
import type { Entry } from "../git/listing.ts";
import type { ShallowClone } from "../git/shallow-clone.ts";
import type { Delivery, Sender } from "./delivery.ts";
import type { Desired } from "./desired.ts";
import { isOurs } from "./identity.ts";
import { type Recorded, type Trailers, trailersOf } from "./trailers.ts";

/** How deep a target is fetched in search of something that should be there, and of something that may never have been. */
export const SEARCH_DEPTH = { expected: 2000, possible: 200 } as const;

/** A clone of the target beside one app's ejection: all that it takes to read and merge the target's commits. */
export class Workbench {
  readonly desired: Desired;
  readonly ejectEarlier: Sender["ejectEarlier"];

  constructor(
    readonly clone: ShallowClone,
    private readonly delivery: Pick<Delivery, "app" | "desired" | "sender">,
  ) {
    this.desired = delivery.desired;
    this.ejectEarlier = (source, name) => delivery.sender.ejectEarlier(source, name);
  }

  /** A file of the target is fetched only now. */
  async contentOf({ id, blob }: Entry): Promise<Buffer> {
    if (blob) return blob.read();
    const { scratch, remote } = this.clone;
    if (!(await scratch.objects.has(id))) await remote.fetchBlobs([id]);
    return (await scratch.objects.read(id)) ?? Buffer.alloc(0);
  }

  /** What the commit says about this app. */
  trailersOf(commit: Commit): Trailers | undefined {
    return trailersOf(commit, (signature) => isOurs(this.delivery, signature));
  }

  /** Those of `commits` that say something about this app. */
  recordedIn(commits: readonly Commit[]): Recorded[] {
    return commits.flatMap((commit) => {
      const trailers = this.trailersOf(commit);
      return trailers ? [{ commit, trailers }] : [];
    });
  }
}
