import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { writeFiles } from "../files.ts";
import { type Caller, type FakeRequest, plain, type Reply } from "./http.ts";
import { packet, readPackets } from "./packets.ts";
import { advertiseBranches, advertiseToReader, answer, answerQuickly } from "./quick-git.ts";
import type { FakeRepository } from "./repository.ts";
import { allows, type Token } from "./tokens.ts";

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/(?:info\/refs|git-upload-pack|git-receive-pack))$/;

/** A merge counts only for the files in which it differs from all its parents. */
const REFUSE_WORKFLOWS = `#!/bin/sh
while read -r old new ref; do
  case $new in *[!0]*) ;; *) continue ;; esac
  paths=$(git log --format= --name-only -c "$new" --not --all -- .github/workflows)
  if [ -n "$paths" ]; then echo "$paths" >"$REFUSED_PATHS"; exit 1; fi
done
`;

let pushes = 0;
/** The same for every repository, and asked for before each fetch. */
let capabilities: Reply | undefined;

export async function serveGit({ request, token, repository }: Caller): Promise<Reply> {
  const pushing = (request.url.searchParams.get("service") ?? request.path).endsWith("git-receive-pack");
  if (!token && (pushing || repository?.settings.private !== false)) {
    return plain(401, "Invalid username or token.", { "www-authenticate": 'Basic realm="GitHub"' });
  }
  if (!repository || !allows(token, repository, "metadata", "read")) return plain(404, "Repository not found.");
  if (!allows(token, repository, "contents", pushing ? "write" : "read")) {
    const denied = `Permission to ${repository.fullName}.git denied to ${token?.login}.`;
    return plain(403, repository.settings.private ? "Write access to repository not granted." : denied);
  }
  if (pushing && repository.settings.archived) return plain(403, "This repository was archived so it is read-only.");
  if (request.method === "GET" && !pushing && request.headers["git-protocol"] === "version=2") {
    capabilities ??= await httpBackend(request, repository);
    return capabilities;
  }
  if (!request.write || !token) return quickAnswer(request, repository) ?? httpBackend(request, repository);

  const broken = brokenRule(request, repository);
  if (broken) return rejection(request, ...broken);
  const reply = allows(token, repository, "workflows", "write")
    ? await httpBackend(request, repository)
    : await pushWithoutWorkflows(request, repository, token);
  repository.refsChanged();
  return reply;
}

/** The ref updates that a push asks for. An id of forty zeros stands for no ref. */
export function pushedRefs({ body }: Pick<FakeRequest, "body">) {
  return readPackets(body)
    .lines.map((line) => line.split(/[ \0]/))
    .flatMap(([from = "", to = "", ref = ""]) => (from === "shallow" ? [] : { from, to, ref }));
}

/** Reads that need no git. History comes from real git unless the repository's settings say otherwise. */
function quickAnswer(request: FakeRequest, repository: FakeRepository): Reply | undefined {
  const reply = (type: string, body: string | Buffer | undefined) =>
    body ? { status: 200, headers: { "content-type": `application/x-git-${type}` }, body } : undefined;
  if (request.url.searchParams.get("service") === "git-receive-pack") {
    const branches = advertiseBranches(repository);
    return reply("receive-pack-advertisement", branches && answer(["# service=git-receive-pack"]) + branches);
  }
  if (request.method === "GET") {
    const refs = repository.settings.quickGit ? advertiseToReader(repository) : undefined;
    return reply("upload-pack-advertisement", refs && answer(["# service=git-upload-pack"]) + refs);
  }
  const { lines } = readPackets(request.body);
  const isQuick =
    lines.includes("command=ls-refs") || (lines.includes("command=fetch") && repository.settings.quickGit);
  return isQuick ? reply("upload-pack-result", answerQuickly(repository, lines)) : undefined;
}

/** The reason and the explanation for which the repository's rules refuse a push. */
function brokenRule(request: FakeRequest, repository: FakeRepository): [string, string] | undefined {
  for (const { ref, to } of pushedRefs(request)) {
    if (repository.openPulls().some(({ head, isQueued }) => isQueued && ref === `refs/heads/${head}`)) {
      const why =
        "A pull request for this branch has been added to a merge queue. Branches that\nare queued for merging cannot be updated.";
      return ["protected branch hook declined", `error: GH006: Protected branch update failed for ${ref}.\n${why}\n`];
    }
    if (repository.settings.forbidsDeletion && ref.startsWith("refs/heads/") && /^0+$/.test(to)) {
      const why = `error: GH013: Repository rule violations found for ${ref}.\n- Cannot delete this branch\n`;
      return ["push declined due to repository rule violations", why];
    }
  }
  return undefined;
}

function rejection(request: FakeRequest, reason: string, explanation?: string): Reply {
  const report = ["unpack ok\n", ...pushedRefs(request).map(({ ref }) => `ng ${ref} ${reason}\n`)];
  const bands = [...(explanation ? [`\x02${explanation}`] : []), `\x01${report.map(packet).join("")}0000`];
  const headers = { "content-type": "application/x-git-receive-pack-result" };
  return { status: 200, headers, body: `${bands.map(packet).join("")}0000` };
}

/** A hook cannot choose the reason that git prints after `[remote rejected]`, so its report is replaced. */
async function pushWithoutWorkflows(request: FakeRequest, repository: FakeRepository, token: Token) {
  const hooks = join(repository.folder, "workflow-guard");
  if (!existsSync(hooks)) writeFiles(hooks, { "pre-receive": { executable: REFUSE_WORKFLOWS } });
  const refusedPaths = join(hooks, `refused-${pushes++}`);
  const reply = await httpBackend(request, repository, {
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.hooksPath",
    GIT_CONFIG_VALUE_0: hooks,
    REFUSED_PATHS: refusedPaths,
  });
  if (!existsSync(refusedPaths)) return reply;
  const [path] = readFileSync(refusedPaths, "utf8").trim().split("\n");
  rmSync(refusedPaths);
  const [who, lacks] =
    token.kind === "app" ? ["GitHub App", "`workflows` permission"] : ["Personal Access Token", "`workflow` scope"];
  const reason = `refusing to allow a ${who} to create or update workflow \`${path}\` without ${lacks}`;
  return rejection(request, reason);
}

async function httpBackend(request: FakeRequest, repository: FakeRepository, env = {}): Promise<Reply> {
  const child = spawn("git", ["http-backend"], {
    stdio: ["pipe", "pipe", "ignore"],
    env: {
      PATH: process.env.PATH,
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROJECT_ROOT: repository.folder,
      GIT_PROTOCOL: request.headers["git-protocol"]?.toString(),
      PATH_INFO: GIT_PATH.exec(request.path)?.[2],
      QUERY_STRING: request.url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers["content-type"],
      ...env,
    },
  });
  // Git may answer without reading all of the body.
  child.stdin.on("error", () => {}).end(request.body);
  const [output] = await Promise.all([buffer(child.stdout), once(child, "close")]);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.toString("utf8", 0, end).split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
  return { status: Number.parseInt(Status, 10), headers, body: output.subarray(end + 4) };
}
