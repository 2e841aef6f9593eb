/** How much longer a command takes for ten times the input. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { medianSeconds, run, shell, type Trial } from "./measure.ts";
import { SHAPES, type Shape, type ShapeCommand, SOURCES } from "./shapes.ts";
import { ROOT } from "./works.ts";

export const MOST_GROWTH = 12;
/** A project of this size gives the time of starting up. */
const LEAST_SIZE = 2;
/** A smaller difference between two runs is noise, and dividing by it would say nothing. */
const LEAST_SECONDS = 0.05;

export interface Growth {
  readonly shape: Shape;
  readonly command: ShapeCommand;
  /** At the least size, at the shape's, and at ten times that. */
  readonly seconds: readonly number[];
  readonly growth: number;
}

const FIRST_SYNC = `
git init --quiet --bare --template= --initial-branch=main target.git
git -C target.git update-ref refs/heads/main "$(git -C target.git commit-tree -m Start "$(git -C target.git mktree </dev/null)")"
"$@" --ref first
git -C target.git branch -M uniform-eject-app0 main
mv target.git merged.git`;

export function measureGrowth(scratch: string, isChosen: (name: string) => boolean, rounds: number): Growth[] {
  return SHAPES.flatMap((shape) => {
    const commands = shape.commands.filter((command) => isChosen(`growth: ${shape.name}, ${shape.kind}, ${command}`));
    if (commands.length === 0) return [];
    console.error(`measuring growth: ${shape.name}, ${shape.kind}`);
    const folders = [LEAST_SIZE, shape.size, 10 * shape.size].map((size) =>
      build(join(scratch, `${size}`), shape, size),
    );
    const results = commands.map((command): Growth => {
      const trials = folders.map((folder) => trialOf(folder, shape, command));
      const seconds = medianSeconds(trials, rounds);
      const [startUp = 0, small = 0, large = 0] = seconds;
      const work = (time: number): number => Math.max(time - startUp, LEAST_SECONDS);
      return { shape, command, seconds, growth: work(large) / work(small) };
    });
    for (const folder of folders) rmSync(folder, { recursive: true });
    return results;
  });
}

function build(folder: string, shape: Shape, size: number): string {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commit = (index: number, files: readonly (readonly [string, string])[]): string =>
    `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1_700_000_000 + index} +0000\n${data(`Change ${index}`)}` +
    files.map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`).join("");
  const files = shape.files(size);
  const changed = SOURCES[shape.kind].lib;
  const later = Array.from({ length: shape.commits?.(size) ?? 1 }, (_, index) =>
    commit(index + 1, [[changed, `${files[changed] ?? ""}"${index}"\n`]]),
  );
  mkdirSync(join(folder, "base"), { recursive: true });
  writeFileSync(join(folder, "commits"), [commit(0, Object.entries(files)), ...later].join(""));
  const script = `git init --quiet --initial-branch=main; git fast-import --quiet <../commits; git reset --quiet --hard; git tag first HEAD~$1`;
  run(shell(join(folder, "base"), script, String(later.length)));
  return folder;
}

function trialOf(folder: string, { kind }: Shape, command: ShapeCommand): Trial {
  const cli = (expects: RegExp, ...args: string[]): Trial => ({
    command: process.execPath,
    args: [join(ROOT, "dist/cli.js"), "-C", join(folder, "base"), command, ...args],
    folder,
    expects,
  });
  const reset = (script: string) => (): void => void run(shell(folder, script));
  switch (command) {
    case "check":
      return cli(/^\s*[[{]/, "--json");
    case "eject":
      return { ...cli(/app0: \d+ files/, "--all", "--destination", join(folder, "out")), prepare: reset("rm -rf out") };
    case "affected":
      return cli(/^app0$/m, "--since", "first");
    case "graph":
      return cli(/lib0/);
    case "blame":
      return cli(/f0/, "app0", SOURCES[kind].app);
    case "sync": {
      const sync = cli(/"status": "opened"/, "--all", "--json", "--repository", join(folder, "target.git"));
      run(shell(folder, FIRST_SYNC, sync.command, ...sync.args));
      return { ...sync, prepare: reset("rm -rf target.git; cp -r merged.git target.git") };
    }
  }
}
