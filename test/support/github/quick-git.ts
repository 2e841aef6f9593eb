/** What `git upload-pack` would answer, for the few requests that a sync makes, without starting it. */
import { packOf } from "../../../src/git/pack.ts";
import type { BareRepository } from "./bare-repository.ts";
import { FOLDER } from "./objects.ts";
import { DELIMITER, FLUSH, packet } from "./packets.ts";

const LONGEST_PACKET = 60_000;

export const CAPABILITIES = ["version 2", "ls-refs=unborn", "fetch=shallow filter", "object-format=sha1"];

export function answer(lines: string[]) {
  return lines.map((line) => packet(`${line}\n`)).join("") + FLUSH;
}

/** What a pusher is told first. Nothing for an empty repository. */
export function advertiseBranches(repository: BareRepository) {
  const branches = repository.branches().map((name) => `${repository.tip(name)} refs/heads/${name}`);
  const [first, ...others] = [...branches, ...repository.temporaryRefs()];
  const abilities = "report-status delete-refs side-band-64k quiet atomic ofs-delta object-format=sha1";
  return first && answer([`${first}\0${abilities}`, ...others]);
}

/** What a reader is told first in the old protocol, less the pull requests' refs. Nothing for an empty repository. */
export function advertiseToReader(repository: BareRepository) {
  const head = repository.tip();
  const branches = repository.branches().map((name) => `${repository.tip(name)} refs/heads/${name}`);
  return head && answer([`${head} HEAD\0symref=HEAD:refs/heads/${repository.defaultBranch}`, ...branches]);
}

/** Nothing unless it is a request for the branches, or for history of some depth without its files. */
export function answerQuickly(repository: BareRepository, lines: string[]) {
  const values = (key: string) =>
    lines.flatMap((line) => (line.startsWith(`${key} `) ? line.slice(key.length + 1) : []));
  if (lines.includes("command=ls-refs")) {
    if (!values("ref-prefix").every((prefix) => prefix === "refs/heads/") || values("ref-prefix").length === 0) return;
    return answer(repository.branches().map((name) => `${repository.tip(name)} refs/heads/${name}`));
  }
  const [depth] = values("deepen");
  const wants = values("want");
  if (!depth || !lines.includes("filter blob:none") || lines.includes("deepen-relative")) return;
  if (wants.some((id) => repository.objects.find(id)?.type !== "commit")) return;
  const sections = lines.includes("done") ? [] : [["acknowledgments", "ready"]];
  const { ids, edge } = historyOf(repository, wants, Number(depth));
  const deepened = values("shallow").filter((id) => ids.has(id) && !edge.includes(id));
  sections.push(["shallow-info", ...edge.map((id) => `shallow ${id}`), ...deepened.map((id) => `unshallow ${id}`)]);
  const head = sections.map((section) => answer(section).slice(0, -FLUSH.length) + DELIMITER).join("");
  return Buffer.concat(
    [head + packet("packfile\n"), ...packPackets(repository, ids), FLUSH].map((part) => Buffer.from(part)),
  );
}

/** The commits within `depth` with their trees, and the commits at which that ends. */
function historyOf({ objects }: BareRepository, tips: string[], depth: number) {
  const depths = new Map(tips.map((id) => [id, 1]));
  const trees = new Set<string>();
  for (const [id, reached] of depths) {
    const { tree, parents } = objects.commit(id);
    trees.add(tree);
    if (reached < depth) for (const parent of parents) if (!depths.has(parent)) depths.set(parent, reached + 1);
  }
  for (const tree of trees) for (const { mode, id } of objects.entries(tree)) if (mode === FOLDER) trees.add(id);
  return {
    ids: new Set([...depths.keys(), ...trees]),
    edge: [...depths.keys()].filter((id) => depths.get(id) === depth),
  };
}

function* packPackets({ objects }: BareRepository, ids: Set<string>) {
  const contents = [...ids].map((id) => objects.read(id));
  const pack = Buffer.concat([
    ...packOf(contents.map(({ type, content }) => ({ type: type as "tree", read: () => content }))),
  ]);
  for (let at = 0; at < pack.length; at += LONGEST_PACKET) {
    const piece = pack.subarray(at, at + LONGEST_PACKET);
    yield `${(piece.length + 5).toString(16).padStart(4, "0")}\x01`;
    yield piece;
  }
}
