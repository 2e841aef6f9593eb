/** How a package is depended on. A later kind replaces an earlier one of the same name. */
export type Kind = "peer" | "optional-peer" | "prod" | "optional" | "dev";

export interface Edge<Node> {
  readonly to: Node;
  readonly kind: Kind;
}

/** All that `starts` lead to, without recursion: a set that grows is iterated to its end. */
export function closure<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}

/** All that can be reached without an edge of the given kinds. Flags such as `dev` mark the rest. */
export function reachedWithout<Node>(
  starts: Iterable<Node>,
  edgesOf: (node: Node) => readonly Edge<Node>[],
  ...kinds: readonly Kind[]
): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const { to, kind } of edgesOf(node)) if (!kinds.includes(kind)) reached.add(to);
  return reached;
}
