"use strict";
const __load = async (name) => module.require(name);
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  createClient: () => createClient
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_octokit_auth_token_dist_bundle_index = require("./shared-octokit-auth-token-dist-bundle-index.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_promises = require("node:timers/promises");
var VERSION = "6.0.0";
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
var VERSION2 = "22.0.1";
var Octokit2 = import_shared_octokit_auth_token_dist_bundle_index.Octokit.plugin(requestLog, import_shared_octokit_auth_token_dist_bundle_index.legacyRestEndpointMethods, import_shared_octokit_auth_token_dist_bundle_index.paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION2}`
  }
);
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
function fetchFor(apiUrl) {
  const seconds = (0, import_shared_support_network.timeoutSeconds)();
  const proxy = proxyFor(apiUrl);
  let sender;
  return async (url, options) => {
    sender ??= proxy ? __load("./lazy-github-proxied-fetch.js").then(({ fetchThrough }) => fetchThrough(proxy)) : Promise.resolve(fetch);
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
  throw (0, import_shared_support_problem.usageError)("the proxy for GitHub's API is not an HTTP proxy", {
    hint: "write HTTPS_PROXY as in http://proxy.example.com:3128, or add GitHub's hosts to NO_PROXY."
  });
}
var LONGEST_WAIT_SECONDS = 10 * 60;
var MILLISECONDS_BETWEEN_WRITES = 1e3;
function createClient(options) {
  const { apiUrl, token } = options;
  (0, import_shared_support_secrets.registerSecret)(token);
  const silent = () => {
  };
  const client = new Octokit2({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "uniform-eject",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: fetchFor(apiUrl) }
  });
  const turnToWrite = pacer((0, import_shared_support_network.isLoopback)(apiUrl) ? 0 : MILLISECONDS_BETWEEN_WRITES);
  client.hook.wrap("request", async (send, request) => {
    for (let attempt = 1; ; attempt++) {
      if (request.method !== "GET") await turnToWrite();
      try {
        const response = await send(request);
        if (request.url.endsWith("/graphql")) throwGraphqlErrors(response);
        return response;
      } catch (error) {
        const pause = (0, import_shared_github_api_error.isApiError)(error) ? pauseAfter(error, attempt, request.request?.once, options) : void 0;
        if (pause === void 0) throw error;
        await (0, import_promises.setTimeout)(pause);
      }
    }
  });
  return client;
}
function pauseAfter(error, attempt, once, { apiUrl, token, warn }) {
  const verdict = (0, import_shared_github_api_error.judge)(error);
  const backoff = attempt ** 2 * (0, import_shared_support_network.retryMilliseconds)(apiUrl);
  const isUnknownToken = [401, 403, 404].includes(error.status) && !/is locked/.test(error.message);
  if (verdict.kind === "final") return isUnknownToken && (0, import_shared_support_network.mayBeNewToken)(token) ? backoff : void 0;
  if (attempt > import_shared_support_network.RETRIES || verdict.kind === "later" || once && verdict.kind === "fault") return void 0;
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
    if (wait > 0) await (0, import_promises.setTimeout)(wait);
  };
}
module.exports = { ...module.exports };
