import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { failure } from "../support/problem.ts";
import type { Credentials } from "./credentials.ts";
import { type Connection, FETCH, NO_NEGOTIATION, talkToRemoteSync } from "./network.ts";
import { connectToRemote } from "./origin.ts";
import { git, tryGit } from "./run.ts";

/** With `--missing`, git fetches nothing to answer. */
const LIST_PRESENT = ["rev-list", "--objects", "--no-walk", "--missing=allow-any", "--ignore-missing", "--stdin"];

/** A checkout that left files on its remote. Left to itself, git would fetch each of them with a request of its own. */
export class PartialClone {
  private readonly present = new Set<string>();
  private promisor: { readonly name: string; readonly connection: Connection } | undefined;

  private constructor(
    private readonly folder: string,
    private readonly credentials: Credentials | undefined,
  ) {}

  /** Nothing for a complete clone, which is told without starting git. */
  static find(folder: string, commonFolder: string, credentials: Credentials | undefined): PartialClone | undefined {
    const packs = join(commonFolder, "objects/pack");
    const isPartial = existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
    return isPartial ? new PartialClone(folder, credentials) : undefined;
  }

  /** Fetches those of the blobs that are not here, all with one request. */
  fetchMissing(ids: readonly string[]): void {
    const lacking = (): string[] => [...new Set(ids)].filter((id) => !this.present.has(id));
    if (lacking().length === 0) return;
    const listed = git(this.folder, LIST_PRESENT, { input: `${lacking().join("\n")}\n` });
    for (const line of listed.toString().split("\n")) this.present.add(line.trim());
    const missing = lacking();
    if (missing.length > 0) this.fetch(missing);
    for (const id of missing) this.present.add(id);
  }

  private fetch(ids: readonly string[]): void {
    this.promisor ??= this.findPromisor();
    const { name, connection } = this.promisor;
    const args = [...FETCH, "--filter=blob:none", "--stdin", "--", name];
    const reply = talkToRemoteSync({ ...connection, settings: [NO_NEGOTIATION] }, args, {
      input: `${ids.join("\n")}\n`,
    });
    if (reply.succeeded) return;
    throw failure(`the checkout is a partial clone, and the files that it lacks cannot be fetched from ${name}`, {
      detail: reply.stderr,
      hint: "run again once that remote can be read, or clone the Base Project without a filter.",
    });
  }

  private findPromisor(): { name: string; connection: Connection } {
    const keys = tryGit(this.folder, ["config", "--get-regexp", "^remote\\..*\\.promisor$"]).stdout.toString();
    const name = /^remote\.(.*)\.promisor true$/m.exec(keys)?.[1] ?? "origin";
    return { name, connection: connectToRemote(this.folder, name, this.credentials) };
  }
}
