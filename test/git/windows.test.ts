/** What Git for Windows refuses, held on any system by looking at what git is given. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Remote } from "../../src/git/remote.ts";
import { Repository } from "../../src/git/repository.ts";
import { ScratchRepository } from "../../src/git/scratch.ts";
import { tempFolder } from "../support/files.ts";
import { createRepository } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

// On Linux, Node's name for the empty file happens to be git's too.
vi.mock("node:os", async (original) => ({ ...(await original()), devNull: "\\\\.\\nul" }));

test("git gets neither Node's name for the empty file nor a command line that is too long for Windows", async () => {
  const target = new BareRepository(tempFolder(), "main");
  target.commit("main", Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`${n}`, `${n}`])));
  const ids = target.git(["ls-tree", "--object-only", "main"]).split("\n");
  const scratch = new ScratchRepository(tempFolder(), Repository.open(createRepository({})), undefined);
  onTestFinished(() => scratch.close().finally(vi.unstubAllEnvs));
  const trace = join(tempFolder(), "trace");
  vi.stubEnv("GIT_TRACE2", trace).stubEnv("GIT_TRACE2_CONFIG_PARAMS", "core.*");

  await new Remote(scratch, `file://${target.folder}`).fetchBlobs(ids);
  expect(await scratch.objects.has(ids[999])).toBe(true);
  const lines = readFileSync(trace, "utf8").split("\n");
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(32_767);
  expect(lines.filter((line) => /hookspath|attributesfile/.test(line)).map((line) => line.split("=").at(-1))).toSatisfy(
    (values: string[]) => values.length > 1 && values.every((value) => value === "/dev/null"),
  );
});
