import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { smallProject } from "../support/project.ts";

/** The rule runs on `shop` until its time limit, and the error then shows that a signal had to wait for it. */
const ENDLESS = smallProject("modify: [{ files: lib/shop/a.txt, remove: { regex: '(a+)+b' } }]", {
  "lib/shop/a.txt": "a".repeat(60),
});

function start(files: typeof ENDLESS, destination: string) {
  const args = [`${ROOT}dist/cli.js`, "eject", "--all", "--destination", destination];
  const child = spawn(process.execPath, args, { cwd: writeFiles(tempFolder(), files) });
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  return { child, end: once(child, "close").then(([, signal]) => ({ signal, stderr })) };
}

test.each(["SIGINT", "SIGTERM"] as const)("%s ends long synchronous work", async (sent) => {
  const { child, end } = start(ENDLESS, tempFolder());
  await once(child.stderr, "data");
  child.kill(sent);
  const { signal, stderr } = await end;
  expect(signal).toBe(sent);
  expect(stderr).not.toContain("took longer");
});

test("a signal waits for the folder that is being written, and no longer", async () => {
  const notes = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`lib/blog/${index}.txt`, "note"]));
  const destination = tempFolder();
  const watcher = watch(destination);
  const { child, end } = start({ ...ENDLESS, "lib/blog/uniform.yml": "", ...notes }, destination);
  await once(watcher, "change");
  child.kill("SIGINT");
  watcher.close();
  const { signal, stderr } = await end;
  expect(signal).toBe("SIGINT");
  expect(stderr).not.toContain("took longer");
  expect(readdirSync(join(destination, "blog/lib/blog"))).toHaveLength(500);
});
