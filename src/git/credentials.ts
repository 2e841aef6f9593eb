/** How a token reaches git: as a header for one repository, given through the environment. */
import { registerSecret } from "../support/secrets.ts";
import type { Setting } from "./run.ts";

/** A token, and the only server that may see it. */
export interface Credentials {
  readonly serverUrl: string;
  readonly token: string;
}

/** Where GitHub Enterprise Server keeps LFS content, unless it has subdomain isolation. */
const LFS_STORES = ["/storage/", "/lfs/"];

export function isOnServer(url: string, { serverUrl }: Credentials): boolean {
  return url.startsWith(serverUrl.replace(/\/*$/, "/"));
}

/** git and git-lfs take the header whose address matches most closely, so ours has the closest that there is. */
export function tokenSettings(url: string, credentials: Credentials, forLfs: boolean): Setting[] {
  if (!isOnServer(url, credentials)) return [];
  const encoded = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
  registerSecret(credentials.token);
  registerSecret(encoded);
  // The answer to a batch request brings the credentials for each transfer, and git-lfs would send both.
  const scope = forLfs ? `${url.replace(/(\.git)?\/*$/, ".git")}/info/lfs/objects/batch` : url;
  return [
    // The empty value drops any header that is already set, since GitHub refuses two.
    [`http.${scope}.extraHeader`, ""],
    [`http.${scope}.extraHeader`, `Authorization: Basic ${encoded}`],
    // git would send the header on to wherever a redirect leads.
    [`http.${scope}.followRedirects`, "false"],
    ["credential.helper", ""],
  ];
}

/** Keeps a header for the whole server, such as the one that actions/checkout leaves, away from its LFS store. */
export function lfsStoreSettings(url: string): Setting[] {
  if (!/^https?:/.test(url) || !URL.canParse(url)) return [];
  const { origin, pathname } = new URL(url);
  const stores = LFS_STORES.filter((store) => !pathname.startsWith(store));
  return stores.map((store) => [`http.${origin}${store}.extraHeader`, ""]);
}
