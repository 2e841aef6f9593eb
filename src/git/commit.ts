import { usageError } from "../support/problem.ts";

export interface Commit {
  readonly id: string;
  readonly tree: string;
  /** The true ones, also where a shallow fetch left them out. */
  readonly parents: readonly string[];
  readonly author: string;
  /** The author's. */
  readonly address: string;
  /** When it was committed, in seconds. */
  readonly time: number;
  readonly message: string;
}

export interface Committer {
  /** `Name <address>`. */
  readonly identity: string;
  /** `Name <address> seconds zone`, where the commit is someone else's work. */
  readonly authorship?: string | undefined;
  readonly sign?: ((payload: string) => Promise<string>) | undefined;
}

export function parseIdentity(written: string): string {
  const [, name, address] = /^([^<>\p{Cc}]*[^<>\s])\s*<([^<>\s]+)>$/u.exec(written.trim()) ?? [];
  if (name && address) return `${name} <${address}>`;
  throw usageError(`the author ${JSON.stringify(written)} is not a name and an address`, {
    hint: 'write it as "Release Bot <bot@example.com>".',
  });
}

/** The bytes of a commit object, dated now. */
export async function formatCommit(
  { tree, parents, message }: Pick<Commit, "tree" | "parents" | "message">,
  { identity, authorship, sign }: Committer,
): Promise<Buffer> {
  const stamp = `${identity} ${Math.floor(Date.now() / 1000)} +0000`;
  const headers = [
    `tree ${tree}`,
    ...parents.map((id) => `parent ${id}`),
    `author ${authorship ?? stamp}`,
    `committer ${stamp}`,
  ];
  const whole = (): string => `${headers.join("\n")}\n\n${message}`;
  if (sign) headers.push(`gpgsig ${(await sign(whole())).trimEnd().replaceAll("\n", "\n ")}`);
  return Buffer.from(whole());
}

export function parseCommit(id: string, content: Buffer): Commit {
  const [head = "", ...paragraphs] = content.toString().split("\n\n");
  return {
    id,
    tree: /^tree (\w+)/.exec(head)?.[1] ?? "",
    parents: head.match(/(?<=\nparent )\w+/g) ?? [],
    author: /\nauthor ([^<]*?) ?</.exec(head)?.[1] ?? "",
    address: /\nauthor [^<]*<([^>\n]*)>/.exec(head)?.[1] ?? "",
    time: Number(/\ncommitter [^>]*> (\d+)/.exec(head)?.[1] ?? 0),
    message: paragraphs.join("\n\n"),
  };
}
