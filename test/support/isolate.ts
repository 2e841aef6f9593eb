/** Runs before each test file: no test may see the user's git settings or tokens, or reach a real GitHub. */
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { startClosedGitHub } from "./closed-github.ts";

for (const name of Object.keys(process.env)) {
  if (/^(GIT_|GITHUB_|GH_|INPUT_|RUNNER_|ACTIONS_|(HTTPS?|ALL)_PROXY$|(NO|FORCE)_COLOR$)/i.test(name))
    delete process.env[name];
}

// Tests make no TLS connection, and loading extra certificates slows each start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

const tempVariables = (folder: string) => ({ TMPDIR: folder, TEMP: folder });
const outerTemp = tmpdir();
const home = realpathSync.native(mkdtempSync(join(outerTemp, "uniform-eject-test-")));
const closed = await startClosedGitHub();

Object.assign(process.env, {
  HOME: home,
  XDG_CONFIG_HOME: home,
  ...tempVariables(home),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: home,
  GITHUB_SERVER_URL: closed.url,
  GITHUB_API_URL: closed.url,
});

afterAll(() => {
  closed.stop();
  Object.assign(process.env, tempVariables(outerTemp));
  rmSync(home, { recursive: true, force: true });
});
