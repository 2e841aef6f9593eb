import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  Octokit,
  legacyRestEndpointMethods,
  paginateRest
} from "./shared-octokit-auth-token-dist-bundle-index.js";
import {
  isApiError,
  judge
} from "./shared-github-api-error.js";
import {
  RETRIES,
  isLoopback,
  mayBeNewToken,
  retryMilliseconds,
  timeoutSeconds
} from "./shared-support-network.js";
import {
  registerSecret
} from "./shared-support-secrets.js";
import {
  usageError
} from "./shared-support-problem.js";

// src/github/client.ts
import { setTimeout as sleep } from "node:timers/promises";

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION2 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION2}`
  }
);

// node_modules/proxy-from-env/index.js
var DEFAULT_PORTS = {
  ftp: 21,
  gopher: 70,
  http: 80,
  https: 443,
  ws: 80,
  wss: 443
};
function parseUrl(urlString) {
  try {
    return new URL(urlString);
  } catch {
    return null;
  }
}
function getProxyForUrl(url) {
  var parsedUrl = (typeof url === "string" ? parseUrl(url) : url) || {};
  var proto = parsedUrl.protocol;
  var hostname = parsedUrl.host;
  var port = parsedUrl.port;
  if (typeof hostname !== "string" || !hostname || typeof proto !== "string") {
    return "";
  }
  proto = proto.split(":", 1)[0];
  hostname = hostname.replace(/:\d*$/, "");
  port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
  if (!shouldProxy(hostname, port)) {
    return "";
  }
  var proxy = getEnv(proto + "_proxy") || getEnv("all_proxy");
  if (proxy && proxy.indexOf("://") === -1) {
    proxy = proto + "://" + proxy;
  }
  return proxy;
}
function shouldProxy(hostname, port) {
  var NO_PROXY = getEnv("no_proxy").toLowerCase();
  if (!NO_PROXY) {
    return true;
  }
  if (NO_PROXY === "*") {
    return false;
  }
  return NO_PROXY.split(/[,\s]/).every(function(proxy) {
    if (!proxy) {
      return true;
    }
    var parsedProxy = proxy.match(/^(.+):(\d+)$/);
    var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
    var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
    if (parsedProxyPort && parsedProxyPort !== port) {
      return true;
    }
    if (!/^[.*]/.test(parsedProxyHostname)) {
      return hostname !== parsedProxyHostname;
    }
    if (parsedProxyHostname.charAt(0) === "*") {
      parsedProxyHostname = parsedProxyHostname.slice(1);
    }
    return !hostname.endsWith(parsedProxyHostname);
  });
}
function getEnv(key) {
  return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || "";
}

// src/github/transport.ts
function fetchFor(apiUrl) {
  const seconds = timeoutSeconds();
  const proxy = proxyFor(apiUrl);
  let sender;
  return async (url, options) => {
    sender ??= proxy ? fetchThrough(proxy) : Promise.resolve(fetch);
    const response = await (await sender)(url, { ...options, signal: AbortSignal.timeout(seconds * 1e3) });
    await response.clone().arrayBuffer();
    return response;
  };
}
function proxyFor(apiUrl) {
  const found = getProxyForUrl(apiUrl);
  if (!found) return void 0;
  const isAsWritten = Object.entries(process.env).some(([name, value]) => /_proxy$/i.test(name) && value === found);
  const proxy = isAsWritten ? found : found.replace(/^https:/, "http:");
  if (/^https?:\/\//i.test(proxy) && URL.canParse(proxy)) return proxy;
  throw usageError("the proxy for GitHub's API is not an HTTP proxy", {
    hint: "write HTTPS_PROXY as in http://proxy.example.com:3128, or add GitHub's hosts to NO_PROXY."
  });
}
async function fetchThrough(proxy) {
  const undici = await import("./lazy-undici-index.js");
  const dispatcher = new undici.ProxyAgent(proxy);
  return ((url, options) => undici.fetch(url, { ...options, dispatcher }));
}

// src/github/client.ts
var LONGEST_WAIT_SECONDS = 10 * 60;
var MILLISECONDS_BETWEEN_WRITES = 1e3;
function createClient(options) {
  const { apiUrl, token } = options;
  registerSecret(token);
  const silent = () => {
  };
  const client = new Octokit2({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "uniform-eject",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: fetchFor(apiUrl) }
  });
  const turnToWrite = pacer(isLoopback(apiUrl) ? 0 : MILLISECONDS_BETWEEN_WRITES);
  client.hook.wrap("request", async (send, request) => {
    for (let attempt = 1; ; attempt++) {
      if (request.method !== "GET") await turnToWrite();
      try {
        const response = await send(request);
        if (request.url.endsWith("/graphql")) throwGraphqlErrors(response);
        return response;
      } catch (error) {
        const pause = isApiError(error) ? pauseAfter(error, attempt, request.request?.once, options) : void 0;
        if (pause === void 0) throw error;
        await sleep(pause);
      }
    }
  });
  return client;
}
function pauseAfter(error, attempt, once, { apiUrl, token, warn }) {
  const verdict = judge(error);
  const backoff = attempt ** 2 * retryMilliseconds(apiUrl);
  const isUnknownToken = [401, 403, 404].includes(error.status) && !/is locked/.test(error.message);
  if (verdict.kind === "final") return isUnknownToken && mayBeNewToken(token) ? backoff : void 0;
  if (attempt > RETRIES || verdict.kind === "later" || once && verdict.kind === "fault") return void 0;
  if (verdict.kind !== "rate-limit") return backoff;
  if (verdict.seconds > LONGEST_WAIT_SECONDS) return void 0;
  warn?.({ message: `GitHub's rate limit was reached: waiting ${verdict.seconds} s` });
  return verdict.seconds * 1e3;
}
function throwGraphqlErrors(response) {
  const messages = response.data?.errors?.map(({ message }) => message) ?? [];
  if (messages.length > 0) throw Object.assign(new Error(messages.join("; ")), { status: response.status, response });
}
function pacer(milliseconds) {
  let next = 0;
  return async () => {
    const wait = next - performance.now();
    next = performance.now() + Math.max(0, wait) + milliseconds;
    if (wait > 0) await sleep(wait);
  };
}

export {
  createClient
};
