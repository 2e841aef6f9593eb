import { type Credentials, isOnServer } from "./credentials.ts";
import type { Connection } from "./network.ts";
import { tryGit } from "./run.ts";

/**
 * The way to a remote of the Base Project's checkout. Its `url` is empty if there is no such remote.
 * The token is used if the remote is on its server and the checkout has no header of its own for it.
 */
export function connectToRemote(folder: string, name: string, credentials: Credentials | undefined): Connection {
  const url = tryGit(folder, ["remote", "get-url", "--", name]).stdout.toString().trim();
  const ownHeaders = (): string => `${tryGit(folder, ["config", "--get-urlmatch", "http.extraHeader", url]).stdout}`;
  const needsToken = credentials && isOnServer(url, credentials) && !/^authorization:/im.test(ownHeaders());
  // A token that is limited to the targets is refused here, where the user's own credentials may do.
  return { folder, url, credentials: needsToken ? credentials : undefined, fallsBack: true };
}
