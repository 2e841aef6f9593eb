import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/cleanup.ts
import { mkdtempSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
var pending = /* @__PURE__ */ new Set();
function onInterrupt(undo) {
  pending.add(undo);
  return () => pending.delete(undo);
}
function cleanUpOnSignals() {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      for (const undo of [...pending].reverse()) undo();
      process.kill(process.pid, signal);
    });
  }
}
async function withTempFolder(work) {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "uniform-eject-"));
  const removal = { recursive: true, force: true, maxRetries: 3 };
  const forget = onInterrupt(() => rmSync(folder, removal));
  try {
    return await work(folder);
  } finally {
    await rm(folder, removal);
    forget();
  }
}

export {
  onInterrupt,
  cleanUpOnSignals,
  withTempFolder
};
