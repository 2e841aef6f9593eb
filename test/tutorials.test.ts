/** Each tutorial, from its installation to its last merge. The fake GitHub stands in for what is done in a browser. */
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { runAction } from "./support/action.ts";
import { ROOT } from "./support/cli.ts";
import { tempFolder } from "./support/files.ts";
import { git } from "./support/git.ts";
import { startFakeGitHub } from "./support/github/fake-github.ts";
import { Reader } from "./support/tutorial.ts";

const TUTORIALS = [
  { page: "phoenix", project: "acme", changed: "shop", other: "office", news: "€", secret: /salar|nimble|office/i },
  { page: "workspace", project: "studio", changed: "back-office", other: "booking", news: "2500", secret: /payroll/ },
];

/** The repository that readers clone, with the bundle and the examples of this working tree. */
let published: string;

beforeAll(() => {
  published = tempFolder();
  for (const path of ["package.json", "dist", "examples"])
    cpSync(join(ROOT, path), join(published, path), { recursive: true });
  git(published, "init", "--quiet");
  git(published, "-c", "core.compression=0", "add", "--all");
  git(published, "commit", "--quiet", "--message=Publish");
});

function readersMachine(projectFolder: string, projectName: string) {
  const prefix = tempFolder();
  return {
    PATH: join(prefix, "bin") + delimiter + process.env.PATH,
    npm_config_prefix: prefix,
    npm_config_cache: tempFolder(),
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    GIT_AUTHOR_NAME: "Reader",
    GIT_AUTHOR_EMAIL: "reader@example.com",
    GIT_COMMITTER_NAME: "Reader",
    GIT_COMMITTER_EMAIL: "reader@example.com",
    // An address that is not led to a local folder here fails, and does not reach the real GitHub.
    GIT_ALLOW_PROTOCOL: "file",
    GIT_CONFIG_COUNT: "2",
    GIT_CONFIG_KEY_0: `url.${published}.insteadOf`,
    GIT_CONFIG_VALUE_0: "https://github.com/org/uniform-eject",
    GIT_CONFIG_KEY_1: `url.${projectFolder}.insteadOf`,
    GIT_CONFIG_VALUE_1: `https://github.com/${projectName}`,
  };
}

test.each(TUTORIALS)("the $page tutorial ends in a merged pull request", async (tutorial) => {
  const github = await startFakeGitHub();
  onTestFinished(() => github.stop());
  const source = github.createRepository(`your-name/${tutorial.project}`);
  const changed = github.createRepository(`your-name/${tutorial.changed}`);
  const other = github.createRepository(`your-name/${tutorial.other}`);
  const reader = new Reader(`docs/tutorials/${tutorial.page}.md`, readersMachine(source.folder, source.fullName));
  const permissions = { contents: "write", pull_requests: "write" } as const;
  const token = github.createToken({
    repositories: { [changed.fullName]: permissions, [other.fullName]: permissions },
  });
  const runWorkflow = async (before: string | undefined) => {
    source.refsChanged();
    const { code, log, statuses } = await runAction(github, source, { inputs: { token }, payload: { before } });
    expect(code, log).toBe(0);
    return statuses;
  };

  await reader.followThrough("Push, and merge the first pull requests");
  expect(await runWorkflow("0".repeat(40))).toEqual({ [tutorial.changed]: "opened", [tutorial.other]: "opened" });
  for (const target of [changed, other]) target.onlyOpenPull().merge();
  const outsider = tutorial.page === "phoenix" ? changed : other;
  expect(JSON.stringify(outsider.files())).not.toMatch(tutorial.secret);
  expect(JSON.stringify(changed.files())).not.toContain(tutorial.news);

  const before = source.tip();
  await reader.followThrough("Change shared code");
  expect(await runWorkflow(before)).toEqual({ [tutorial.changed]: "opened" });
  const pull = changed.onlyOpenPull();
  expect(pull.body).toContain(source.git(["log", "-1", "--format=%s"]));
  pull.merge();
  expect(JSON.stringify(changed.files())).toContain(tutorial.news);
  expect(other.openPulls()).toEqual([]);
  expect(reader.stepsLeft).toBe(0);
});
