import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { cli, run } from "../support/cli.ts";
import { type Files, readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { createRepository } from "../support/git.ts";
import { type Manager, runManager } from "./managers.ts";
import { type Published, startRegistry } from "./registry.ts";

export interface Case {
  packages: Published[];
  files: Files;
  /** Its folder. */
  app: string;
}

/** Lets `manager` lock a workspace, ejects an app, and has the same manager install and test what comes out. */
export async function judge(manager: Manager, { packages, files, app }: Case) {
  const registry = await startRegistry(packages);
  const home = tempFolder();
  const manage = (args: string[], folder: string) => runManager(manager, args, folder, home, registry.url);
  const lockIn = (folder: string) => readFileSync(join(folder, manager.lock), "utf8");
  const testIn = async (folder: string) => {
    const { code, stdout, stderr } = await run(process.execPath, [join(app, "test.js")], folder);
    expect(code, stderr).toBe(0);
    return stdout;
  };
  try {
    const base = writeFiles(tempFolder(), files);
    await manage(manager.install, base);
    const target = tempFolder();
    const project = createRepository({ ...files, [manager.lock]: lockIn(base) });
    const { code, stderr } = await cli(project, ["eject", basename(app), "--destination", target]);
    expect(code, stderr).toBe(0);
    const ejected = readFiles(target);

    await manage(manager.frozen, target);
    expect(await testIn(target)).toBe(await testIn(base));
    if (manager.rewrite) await manage(manager.rewrite, target);
    expect(lockIn(target)).toBe(ejected[manager.lock]);
    return ejected;
  } finally {
    registry.stop();
  }
}
