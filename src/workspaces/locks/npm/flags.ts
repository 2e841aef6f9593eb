/** `dev`, `optional`, `devOptional` and `peer` say why a package is there. `npm ci --omit=dev` goes by them. */
import type { Edit } from "../../../support/edits.ts";
import { reachedWithout } from "../graph.ts";
import type { JsonMember, JsonText } from "../syntax/json.ts";
import type { NpmPlace } from "./read.ts";
import type { Graph } from "./walk.ts";

const FLAGS = ["dev", "devOptional", "optional", "peer"] as const;
type Flag = (typeof FLAGS)[number];
export type FlagsOf = (place: NpmPlace) => Record<Flag, boolean>;

export function flagsIn({ starts, edgesOf }: Graph): FlagsOf {
  const notDev = reachedWithout(starts, edgesOf, "dev");
  const notOptional = reachedWithout(starts, edgesOf, "optional", "optional-peer");
  const neither = reachedWithout(starts, edgesOf, "dev", "optional", "optional-peer");
  const notPeer = reachedWithout(starts, edgesOf, "peer", "optional-peer");
  return (place) => {
    const [dev, optional] = [!notDev.has(place), !notOptional.has(place)];
    return { dev, optional, devOptional: !dev && !optional && !neither.has(place), peer: !notPeer.has(place) };
  };
}

/** Versions of npm differ on these flags, so only those that the pruning changes are touched. */
export function flagEdits(json: JsonText, entry: JsonMember, place: NpmPlace, before: FlagsOf, after: FlagsOf): Edit[] {
  const [old, now] = [before(place), after(place)];
  const changed = FLAGS.filter((flag) => old[flag] !== now[flag]);
  if (changed.length === 0) return [];
  const stays = ({ key }: JsonMember): boolean => !changed.some((flag) => flag === key && !now[flag]);
  const members = json.membersOf(entry).filter(stays);
  const added = changed.filter((flag) => now[flag] && !json.find(entry, flag));
  return [...json.keepOnly(entry, stays), ...added.flatMap((flag) => insertion(json.text, members, flag))];
}

/** npm writes these keys first, then the other plain values by name, and then the objects. */
const LEADING = new Set(["name", "version", "resolved", "integrity"]);

function insertion(text: string, members: readonly JsonMember[], flag: Flag): Edit[] {
  const previous =
    members.findLast(
      ({ key, valueStart }) => LEADING.has(key) || (text[valueStart] !== "{" && key.toLowerCase() < flag.toLowerCase()),
    ) ?? members[0];
  if (!previous) return [];
  const lineEnd = /\r?\n$/.exec(text.slice(Math.max(0, previous.start - 2), previous.start))?.[0] ?? "";
  const space = lineEnd + text.slice(previous.start, previous.keyStart);
  return [{ start: previous.valueEnd, end: previous.valueEnd, text: `,${space}"${flag}": true` }];
}
