import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { failure } from "../support/problem.ts";

interface Question {
  readonly hasContent: boolean;
  /** With the content, or else with the digits of its size. */
  resolve(answer: Buffer | undefined): void;
  reject(error: Error): void;
}

/** Asks one `git cat-file --batch-command` for many objects: starting a process costs more than reading a tree. */
export class ObjectReader {
  private readonly waiting: Question[] = [];
  private unread: Buffer = Buffer.alloc(0);
  private unsent = "";
  private ended: Error | undefined;
  private readonly ending: Promise<void>;

  constructor(private readonly child: ChildProcessWithoutNullStreams) {
    child.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    // A closed pipe is reported through the end of the process.
    child.stdin.on("error", () => {});
    const stop = (detail: string): void => {
      this.ended = failure("git cat-file failed", { detail });
      for (const question of this.waiting.splice(0)) question.reject(this.ended);
    };
    this.ending = Promise.all([text(child.stderr), once(child, "close")]).then(
      ([stderr]) => stop(stderr),
      (error: Error) => stop(error.message),
    );
  }

  read(id: string): Promise<Buffer | undefined> {
    return this.ask("contents", id);
  }

  async has(id: string): Promise<boolean> {
    return (await this.size(id)) !== undefined;
  }

  async size(id: string): Promise<number | undefined> {
    const answer = await this.ask("info", id);
    return answer && Number(answer.toString());
  }

  close(): Promise<void> {
    this.child.stdin.end();
    return this.ending;
  }

  private ask(command: "contents" | "info", id: string): Promise<Buffer | undefined> {
    if (this.ended) return Promise.reject(this.ended);
    // Questions that are asked together go in one write.
    if (this.unsent === "") process.nextTick(() => this.send());
    this.unsent += `${command} ${id}\n`;
    return new Promise((resolve, reject) => this.waiting.push({ hasContent: command === "contents", resolve, reject }));
  }

  private send(): void {
    this.child.stdin.write(`${this.unsent}flush\n`);
    this.unsent = "";
  }

  /** An answer is `<id> missing`, or `<id> <type> <size>` and then any content, each ended by a newline. */
  private receive(chunk: Buffer): void {
    let rest = Buffer.concat([this.unread, chunk]);
    for (let question = this.waiting[0]; question; question = this.waiting[0]) {
      const start = rest.indexOf(0x0a) + 1;
      const size = rest.toString("latin1", 0, start).split(" ")[2];
      const end = size && question.hasContent ? start + Number(size) + 1 : start;
      if (start === 0 || end > rest.length) break;
      this.waiting.shift();
      const answer = question.hasContent ? rest.subarray(start, end - 1) : Buffer.from(size ?? "");
      question.resolve(size ? answer : undefined);
      rest = rest.subarray(end);
    }
    this.unread = rest;
  }
}
