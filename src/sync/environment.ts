import type { Repository } from "../git/repository.ts";
import { tryGit } from "../git/run.ts";
import { usageError } from "../support/problem.ts";
import type { SyncRequest } from "./sync-apps.ts";

const GITHUB = "https://github.com";

/** Where one address is given, the other follows it, so that an Enterprise Server's token never goes to github.com. */
export function githubFromEnvironment(): SyncRequest["github"] {
  const { GITHUB_TOKEN, GH_TOKEN } = process.env;
  const [server, api] = [addressIn("GITHUB_SERVER_URL"), addressIn("GITHUB_API_URL")];
  const serverUrl = server ?? api?.replace("://api.", "://").replace(/\/api\/v3$/, "") ?? GITHUB;
  const hasApiHost = serverUrl === GITHUB || serverUrl.endsWith(".ghe.com");
  const apiUrl = api ?? (hasApiHost ? serverUrl.replace("://", "://api.") : `${serverUrl}/api/v3`);
  return { serverUrl, apiUrl, token: (GITHUB_TOKEN || GH_TOKEN)?.trim() };
}

/** The Base Project's page, if its `origin` is on the GitHub server, or else that of the workflow that runs us. */
export function webAddressOf({ folder }: Repository, serverUrl: string): string | undefined {
  const origin = tryGit(folder, ["config", "remote.origin.url"]).stdout.toString().trim();
  const [, host, name] =
    /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/:]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  const fullName = host?.toLowerCase() === new URL(serverUrl).hostname ? name : process.env.GITHUB_REPOSITORY;
  return fullName ? `${serverUrl}/${fullName}` : undefined;
}

function addressIn(variable: string): string | undefined {
  const address = process.env[variable]?.replace(/\/+$/, "");
  if (!address) return undefined;
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return address;
  throw usageError(`${variable} is not a web address`, {
    hint: "write it with its scheme, as in https://github.example.com.",
  });
}
