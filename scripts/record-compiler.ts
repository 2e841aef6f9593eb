/** Records what Elixir's compiler makes of the check's fixtures. With --check, fails if the record is stale. */
import { execFile } from "node:child_process";
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { ejectApp } from "../src/eject/eject-app.ts";
import { writeFolder } from "../src/eject/write-folder.ts";
import { snapshotWorkingTree } from "../src/git/working-tree.ts";
import { loadProject } from "../src/load/load-project.ts";
import { withTempFolder } from "../src/support/cleanup.ts";
import { COMPILER_CASES, digestOf, VERDICTS_FILE, type Verdict } from "../test/check/compiler-cases.ts";
import { writeFiles } from "../test/support/files.ts";

const COMPILE_EACH = fileURLToPath(new URL("compile-each.exs", import.meta.url));

async function compile(folders: readonly string[]): Promise<void> {
  // Schedulers that spin while they wait would slow the other VM.
  const flags = "+S 1 +sbwt none +sbwtdcpu none +sbwtdio none";
  await promisify(execFile)("elixir", ["--erl", flags, COMPILE_EACH, ...folders], {
    env: { ...process.env, MIX_ENV: "dev" },
  });
}

function compiles(folder: string): boolean {
  return readFileSync(join(folder, "verdict"), "utf8") !== "error";
}

async function record(scratch: string): Promise<Record<string, Verdict>> {
  const cases: { name: string; base: string; app: string; digest: string }[] = [];
  for (const [name, { files }] of Object.entries(COMPILER_CASES)) {
    const [base, app] = [join(scratch, `${cases.length}-base`), join(scratch, `${cases.length}-app`)];
    const project = await loadProject(snapshotWorkingTree(writeFiles(base, files), undefined));
    const ejected = ejectApp(project, project.app("shop")).files;
    writeFolder(app, ejected, () => false);
    cases.push({ name, base, app, digest: digestOf(ejected) });
  }
  await Promise.all([compile(cases.map(({ base }) => base)), compile(cases.map(({ app }) => app))]);
  const unsound = cases.filter(({ base }) => !compiles(base)).map(({ name }) => name);
  if (unsound.length > 0) throw new Error(`these do not compile even before ejection: ${unsound.join("; ")}`);
  return Object.fromEntries(cases.map(({ name, app, digest }) => [name, { digest, compiles: compiles(app) }]));
}

const verdicts = await withTempFolder((scratch) => record(realpathSync(scratch)));
const lines = Object.entries(verdicts).map(
  ([name, { digest, compiles }]) => `  ${JSON.stringify(name)}: { "digest": "${digest}", "compiles": ${compiles} }`,
);
const text = `{\n${lines.join(",\n")}\n}\n`;
if (!process.argv.includes("--check")) writeFileSync(VERDICTS_FILE, text);
else if (readFileSync(VERDICTS_FILE, "utf8") !== text) {
  console.error("The recorded verdicts are stale. Run: npx tsx scripts/record-compiler.ts");
  process.exitCode = 1;
}
console.log(`compiled ${lines.length} fixtures, before and after ejection`);
