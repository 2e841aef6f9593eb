import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  loadProject
} from "./shared-load-load-project.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  UserError
} from "./shared-support-problem.js";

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

// src/affected/earlier-project.ts
var loaded = /* @__PURE__ */ new WeakMap();
function loadEarlierProject(snapshot) {
  return remember(
    loaded,
    snapshot,
    () => loadProject(snapshot).catch((error) => {
      if (error instanceof UserError) return error;
      throw error;
    })
  );
}

export {
  onInterrupt,
  cleanUpOnSignals,
  withTempFolder,
  loadEarlierProject
};
