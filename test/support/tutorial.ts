/** Follows a tutorial's text as its reader would: it runs the commands, makes the edits, and compares the output. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, run } from "./cli.ts";
import { tempFolder } from "./files.ts";

export class Reader {
  /** Each block runs in a new shell, which takes the last one's folder and variables from here. */
  private readonly memory = tempFolder();
  private readonly steps: string[];
  folder = tempFolder();

  constructor(
    page: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.steps = readFileSync(join(ROOT, page), "utf8")
      .split(/^## (?=\d)/m)
      .slice(1);
    writeFileSync(join(this.memory, "variables"), "");
  }

  get stepsLeft() {
    return this.steps.length;
  }

  /** Goes on to the end of the step that has this title. */
  async followThrough(title: string) {
    const count = this.steps.findIndex((step) => step.split("\n")[0]?.endsWith(`. ${title}`)) + 1;
    expect(count, `the step "${title}"`).toBeGreaterThan(0);
    const text = this.steps.splice(0, count).join("");
    const blocks = text.matchAll(/^```(sh|diff)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms);
    for (const [, language, code = "", shown = ""] of blocks) {
      if (language === "diff") this.edit(code);
      else await this.type(code, shown);
    }
  }

  private async type(commands: string, shown: string) {
    const script = [
      'set -ae; . "$MEMORY/variables"; exec 2>&1',
      commands,
      'export -p >"$MEMORY/variables"; printf %s "$PWD" >"$MEMORY/folder"',
    ].join("\n");
    const { code, stdout } = await run("sh", ["-c", script], this.folder, { ...this.env, MEMORY: this.memory });
    expect(code, commands + stdout).toBe(shown.startsWith("error:") ? 1 : 0);
    for (const line of shown.split("\n").filter(Boolean)) {
      if (line.endsWith(" ...")) expect(`\n${stdout}`, commands).toContain(`\n${line.slice(0, -4)}`);
      else expect(stdout.split("\n"), commands + stdout).toContain(line);
    }
    this.folder = readFileSync(join(this.memory, "folder"), "utf8");
  }

  private edit(diff: string) {
    const [heading = "", ...lines] = diff.trimEnd().split("\n");
    const without = (mark: string) => lines.flatMap((line) => (line[0] === mark ? [] : `${line.slice(1)}\n`)).join("");
    const path = join(this.folder, heading.slice("# ".length));
    const text = readFileSync(path, "utf8");
    expect(text, diff).toContain(without("+"));
    writeFileSync(
      path,
      text.replace(without("+"), () => without("-")),
    );
  }
}
