/** git on a line that breaks, a server that stumbles, and a machine with settings of its own. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { isPassingFault } from "../../src/git/faults.ts";
import { BRANCH, useGitHub, World } from "../reconcile/world.ts";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { git } from "../support/git.ts";

const github = await useGitHub();
const WORKFLOW_TIMEOUT =
  "Unable to determine if workflow can be created or updated due to timeout; `workflows` scope may be required.";

/** Answers pushes with `! [remote rejected] ... (reason)`. */
function rejectPushes(reason: string, times: number) {
  const packet = (text: string) => (text.length + 4).toString(16).padStart(4, "0") + text;
  const report = `${packet("unpack ok\n")}${packet(`ng refs/heads/${BRANCH} ${reason}\n`)}0000`;
  const message = `${packet(`\x01${report}`)}0000`;
  return github.faults.inject(
    { kind: "status", status: 200, message },
    { on: ({ kind, write }) => kind === "git" && write, times },
  );
}

test("a push that GitHub rejects with Internal Server Error is sent again", async () => {
  const fault = rejectPushes("Internal Server Error", 2);
  await new World(github).gives("opened");
  expect(fault.struck).toBe(2);
});

test("a lasting timeout in GitHub's search for workflow files is retried, and then names its cure", async () => {
  const fault = rejectPushes(WORKFLOW_TIMEOUT, 99);
  expect((await new World(github).gives("failed")).error).toContain(
    "searched the push to acme/shop for workflow files",
  );
  expect(fault.struck).toBe(4);
});

test("a push that a rule declines is not sent again", async () => {
  const fault = rejectPushes("push declined due to repository rule violations", 99);
  expect((await new World(github).gives("failed")).error).toContain("rule violations");
  expect(fault.struck).toBe(1);
});

test.each([
  [true, "remote: fatal error in commit_refs"],
  [
    true,
    "fatal: unable to access 'https://x/': GnuTLS recv error (-110): The TLS connection was non-properly terminated.",
  ],
  [true, "fatal: unable to access 'https://x/': OpenSSL SSL_connect: SSL_ERROR_SYSCALL in connection to x:443"],
  [false, "fatal: unable to access 'https://x/': server certificate verification failed. CAfile: none"],
  [false, "[rejected] (fetch first)"],
])("whether a fault may pass is %s for: %s", (passes, output) => {
  expect(isPassingFault(output)).toBe(passes);
});

test.each([401, 403, 404])("git's first %i for a new App token is retried", async (status) => {
  const token = github.createToken({ isNew: true });
  const fault = github.faults.inject({ kind: "status", status, message: "No" }, { on: /info\/refs/, times: 2 });
  await new World(github).gives("opened", { token, dryRun: true });
  expect(fault.struck).toBe(2);
});

test("the refusal of a personal token is final", async () => {
  const fault = github.faults.inject({ kind: "status", status: 403, message: "No" }, { on: /info\/refs/, times: 9 });
  await new World(github).gives("failed", { token: github.createToken({ kind: "personal" }) });
  expect(fault.struck).toBe(1);
});

test("a user's narrower extraHeader does not displace the token", async () => {
  const world = new World(github);
  const scopes = [`${github.url}/acme`, `${github.url}/acme/shop.git`, `${github.url}/acme/shop.git/`];
  const settings = scopes.map((scope) => `[http "${scope}"]\n\textraHeader = Authorization: Bearer another\n`);
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(writeFiles(tempFolder(), { config: settings.join("") }), "config"));
  onTestFinished(() => void vi.unstubAllEnvs());
  await world.gives("opened");
  expect(new Set(github.requests.map(({ secret }) => secret))).toEqual(new Set([github.token]));
});

test.skipIf(spawnSync("git", ["lfs", "version"]).status !== 0)(
  "on Enterprise Server, the header that actions/checkout leaves is not sent to the LFS store as a second one",
  async () => {
    const [content, oid] = ["large", createHash("sha256").update("large").digest("hex")];
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${content.length}\n`;
    const { source } = new World(github, { files: { "lib/shop/art.psd": pointer } });
    const origin = github.createRepository("acme/base");
    origin.lfsObjects.set(oid, content);
    git(source, "remote", "add", "origin", origin.url);
    git(source, "config", `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${btoa(`x:${github.token}`)}`);
    const destination = tempFolder();
    expect(await cli(source, ["eject", "shop", "--destination", destination])).toMatchObject({ code: 0 });
    expect(readFiles(destination)["lib/shop/art.psd"]).toBe(content);
  },
);
