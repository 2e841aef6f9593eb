/** How a request gets to GitHub's API. */
import { getProxyForUrl } from "proxy-from-env";
import { timeoutSeconds } from "../support/network.ts";
import { usageError } from "../support/problem.ts";

/** A `fetch` that times out, and that takes the proxy which git takes. Node's own knows no proxy. */
export function fetchFor(apiUrl: string): typeof fetch {
  const seconds = timeoutSeconds();
  const proxy = proxyFor(apiUrl);
  let sender: Promise<typeof fetch> | undefined;
  return async (url, options) => {
    sender ??= proxy
      ? import("./proxied-fetch.ts").then(({ fetchThrough }) => fetchThrough(proxy))
      : Promise.resolve(fetch);
    const response = await (await sender)(url, { ...options, signal: AbortSignal.timeout(seconds * 1000) });
    // Octokit would take a body that breaks off for an empty one.
    await response.clone().arrayBuffer();
    return response;
  };
}

function proxyFor(apiUrl: string): string | undefined {
  const found = getProxyForUrl(apiUrl);
  if (!found) return undefined;
  // The library gives `host:port` the scheme of the API, where git and curl give it http.
  const isAsWritten = Object.entries(process.env).some(([name, value]) => /_proxy$/i.test(name) && value === found);
  const proxy = isAsWritten ? found : found.replace(/^https:/, "http:");
  if (/^https?:\/\//i.test(proxy) && URL.canParse(proxy)) return proxy;
  // The address is not quoted, since it may hold a password.
  throw usageError("the proxy for GitHub's API is not an HTTP proxy", {
    hint: "write HTTPS_PROXY as in http://proxy.example.com:3128, or add GitHub's hosts to NO_PROXY.",
  });
}
