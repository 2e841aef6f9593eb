import { statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MEGABYTE } from "../../src/support/limits.ts";
import { cli } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

const SIZE = 200 * MEGABYTE;
const REPORT = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS * 1024));';

test("a 200 MB asset is ejected and delivered without ever being held in memory", async () => {
  const blueprint = "name: base\nbase_files: { file: film.bin }\n";
  const base = createRepository({ "uniform.yml": blueprint, "lib/ant/uniform.yml": "", "lib/bee/uniform.yml": "" });
  truncateSync(join(writeFiles(base, { "film.bin": "" }), "film.bin"), SIZE);
  commit(base, {});
  const NODE_OPTIONS = `--require ${writeFiles(tempFolder(), { "report.cjs": REPORT })}/report.cjs`;
  const peakOf = async (...args: string[]) => {
    const { code, stderr } = await cli(base, args, { NODE_OPTIONS });
    expect(code, stderr).toBe(0);
    return Number(/^peak (\d+)$/m.exec(stderr)?.[1]);
  };

  const destination = tempFolder();
  expect(await peakOf("eject", "--all", "--destination", destination)).toBeLessThan(SIZE);
  expect(["ant", "bee"].map((app) => statSync(join(destination, app, "film.bin")).size)).toEqual([SIZE, SIZE]);

  const target = new BareRepository(tempFolder(), "main");
  commit(base, { "uniform.yml": `${blueprint}after_eject: touch stamp\n` });
  expect(await peakOf("sync", "ant", "--repository", target.folder)).toBeLessThan(SIZE);
  expect(target.git(["cat-file", "-s", "uniform-eject-ant:film.bin"])).toBe(String(SIZE));
});
