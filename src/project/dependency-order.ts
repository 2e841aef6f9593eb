import { remember } from "../support/collections.ts";
import { firstIndex } from "../support/search.ts";

type Edges = (lib: string) => readonly string[];

/** Libs that all depend on each other. One that is in no cycle is a group by itself. */
interface Group {
  /** Those of its libs that are to be ordered. */
  readonly libs: string[];
  /** Once for each edge that leads here from another group. */
  readonly users: Group[];
  needsLeft: number;
  libsLeft: number;
}

/** At each turn, the first name among the libs that wait for none outside their own cycle. */
export function dependencyOrder(libs: readonly string[], needsOf: Edges): string[] {
  const groupOf = groupsOf(libs, needsOf);
  for (const lib of new Set(libs)) {
    const group = groupOf.get(lib) as Group;
    group.libsLeft = group.libs.push(lib);
  }
  const ordered: string[] = [];
  /** From the last name to the first. */
  const ready: string[] = [];
  const freed = [...new Set(groupOf.values())].filter(({ needsLeft }) => needsLeft === 0);
  const finish = ({ users }: Group): void => {
    for (const user of users) if (--user.needsLeft === 0) freed.push(user);
  };
  for (;;) {
    for (let group = freed.pop(); group; group = freed.pop()) {
      if (group.libsLeft === 0) finish(group);
      for (const lib of group.libs) {
        const place = firstIndex(ready, (other) => other < lib);
        ready.splice(place, 0, lib);
      }
    }
    const next = ready.pop();
    if (next === undefined) return ordered;
    ordered.push(next);
    const group = groupOf.get(next) as Group;
    if (--group.libsLeft === 0) finish(group);
  }
}

/** Kosaraju's algorithm, over all that `libs` lead to. */
function groupsOf(libs: readonly string[], needsOf: Edges): Map<string, Group> {
  const finished = postOrder(libs, needsOf);
  const usersOf = new Map<string, string[]>();
  for (const lib of finished) for (const need of needsOf(lib)) remember(usersOf, need, () => []).push(lib);
  const groupOf = new Map<string, Group>();
  for (const first of finished.reverse()) {
    if (groupOf.has(first)) continue;
    const group: Group = { libs: [], users: [], needsLeft: 0, libsLeft: 0 };
    const members = new Set([first]);
    for (const member of members) {
      groupOf.set(member, group);
      for (const user of usersOf.get(member) ?? []) {
        const other = groupOf.get(user);
        if (!other) members.add(user);
        else if (other !== group) {
          group.users.push(other);
          other.needsLeft++;
        }
      }
    }
  }
  return groupOf;
}

/** With a stack of its own, since a chain of libs can be longer than calls may nest. */
function postOrder(libs: readonly string[], needsOf: Edges): string[] {
  const finished: string[] = [];
  const seen = new Set<string>();
  const stack: { lib?: string; needs: Iterator<string> }[] = [{ needs: libs.values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: need } = top.needs.next();
    if (done) {
      stack.pop();
      if (top.lib !== undefined) finished.push(top.lib);
    } else if (!seen.has(need)) {
      seen.add(need);
      stack.push({ lib: need, needs: needsOf(need).values() });
    }
  }
  return finished;
}
