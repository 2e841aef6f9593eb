"use strict";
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
  FETCH: () => FETCH,
  NO_NEGOTIATION: () => NO_NEGOTIATION,
  connectToRemote: () => connectToRemote,
  isPassingFault: () => isPassingFault,
  isUnknownCommit: () => isUnknownCommit,
  talkToRemote: () => talkToRemote,
  talkToRemoteSync: () => talkToRemoteSync
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_network = require("./shared-support-network.js");
var import_shared_git_stream = require("./shared-git-stream.js");
var import_shared_git_program_path = require("./shared-git-program-path.js");
var import_shared_support_secrets = require("./shared-support-secrets.js");
var import_promises = require("node:timers/promises");
var PASSING_FAULTS = [
  // The server is overloaded, or stumbled.
  /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|Bad Gateway|Service Unavailable/i,
  /fatal error in commit_refs|Unable to determine if workflow can be created or updated due to timeout/,
  // The line broke.
  /curl (18|28|35|52|55|56|92)\b|Empty reply|(Recv|Send) failure|transfer closed|stream \d+ was not closed cleanly/i,
  /Connection (reset|timed out|closed)|Failed to connect|too slow|gave no answer|early EOF|unexpected disconnect/i,
  /GnuTLS recv error|TLS connection was non-properly terminated|Error in the pu(ll|sh) function/,
  /SSL_(read|write)\b|SSL_ERROR_SYSCALL|schannel: (server closed abruptly|failed to receive handshake)/,
  /Could not resolve host:|Temporary failure in name resolution/
];
var REFUSED_TOKEN = /returned error: 40[134]|HTTP 40[134]|Authentication failed|could not read (Username|Password)|repository .*not found|Authorization error|Git credentials for .* not found/i;
function isPassingFault(output) {
  return PASSING_FAULTS.some((fault) => fault.test(output));
}
function isRefusedToken(output) {
  return REFUSED_TOKEN.test(output);
}
function isUnknownCommit(output) {
  return /not our ref|unadvertised object/.test(output);
}
var LFS_STORES = ["/storage/", "/lfs/"];
function isOnServer(url, { serverUrl }) {
  return url.startsWith(serverUrl.replace(/\/*$/, "/"));
}
function tokenSettings(url, credentials, forLfs) {
  if (!isOnServer(url, credentials)) return [];
  const encoded = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
  (0, import_shared_support_secrets.registerSecret)(credentials.token);
  (0, import_shared_support_secrets.registerSecret)(encoded);
  const scope = forLfs ? `${url.replace(/(\.git)?\/*$/, ".git")}/info/lfs/objects/batch` : url;
  return [
    // The empty value drops any header that is already set, since GitHub refuses two.
    [`http.${scope}.extraHeader`, ""],
    [`http.${scope}.extraHeader`, `Authorization: Basic ${encoded}`],
    // git would send the header on to wherever a redirect leads.
    [`http.${scope}.followRedirects`, "false"],
    ["credential.helper", ""]
  ];
}
function lfsStoreSettings(url) {
  if (!/^https?:/.test(url) || !URL.canParse(url)) return [];
  const { origin, pathname } = new URL(url);
  const stores = LFS_STORES.filter((store) => !pathname.startsWith(store));
  return stores.map((store) => [`http.${origin}${store}.extraHeader`, ""]);
}
var NO_SIDE_EFFECTS = [
  ["core.hooksPath", import_shared_git_program_path.NULL_FILE],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["fetch.prune", "false"],
  ["protocol.version", "2"]
];
var FETCH = ["fetch", "--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
var NO_NEGOTIATION = ["fetch.negotiationAlgorithm", "noop"];
var PROGRESS = /^(remote: )?((Enumerating|Counting|Compressing|Receiving|Unpacking|Writing) objects|Resolving deltas|Total \d|Delta compression|Uploading LFS objects|$)/;
async function talkToRemote(connection, args, input = "") {
  const seconds = (0, import_shared_support_network.timeoutSeconds)();
  for (let attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const { code, timedOut, stdout, stderr } = await (0, import_shared_git_stream.streamGit)(connection.folder, args, {
      input: input ? [input] : [],
      environment: environmentFor(attempt.connection, args),
      // A second later than git's own limit for HTTP, which also ends its helper process.
      silenceMilliseconds: (seconds + 1) * 1e3
    });
    const reply = replyOf(code === 0, stdout, timedOut ? `the server gave no answer for ${seconds} s` : stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    await (0, import_promises.setTimeout)(next.pauseMilliseconds);
    attempt = next;
  }
}
function talkToRemoteSync(connection, args, options) {
  for (let attempt = { connection, retries: 0, pauseMilliseconds: 0 }; ; ) {
    const environment = environmentFor(attempt.connection, args);
    const { succeeded, stdout, stderr } = (0, import_shared_git_program_path.tryGit)(connection.folder, args, { ...options, environment });
    const reply = replyOf(succeeded, stdout, stderr);
    const next = nextAttempt(attempt, reply);
    if (!next) return reply;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, next.pauseMilliseconds);
    attempt = next;
  }
}
function nextAttempt({ connection, retries }, { succeeded, stderr }) {
  if (succeeded || isUnknownCommit(stderr)) return void 0;
  const { credentials, url, fallsBack } = connection;
  const mayPass = isPassingFault(stderr) || credentials && isRefusedToken(stderr) && (0, import_shared_support_network.mayBeNewToken)(credentials.token);
  if (mayPass && retries < import_shared_support_network.RETRIES) {
    return { connection, retries: retries + 1, pauseMilliseconds: (retries + 1) ** 2 * (0, import_shared_support_network.retryMilliseconds)(url) };
  }
  if (!credentials || !fallsBack || isPassingFault(stderr)) return void 0;
  return { connection: { ...connection, credentials: void 0 }, retries: 0, pauseMilliseconds: 0 };
}
function environmentFor({ url, credentials, settings = [], environment }, [command]) {
  const variables = { ...(0, import_shared_git_program_path.gitEnvironment)(), ...credentials && { GIT_ASKPASS: "" } };
  const all = [
    ...NO_SIDE_EFFECTS,
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String((0, import_shared_support_network.timeoutSeconds)())],
    ...settings,
    ...command === "lfs" ? lfsStoreSettings(url) : [],
    ...credentials ? tokenSettings(url, credentials, command === "lfs") : []
  ];
  return { ...variables, ...(0, import_shared_git_program_path.settingVariables)(variables, all), ...environment };
}
function replyOf(succeeded, output, messages) {
  const stdout = output.toString();
  const refusals = stdout.match(/(?<=^!\t\S+\t).*/gm) ?? [];
  const lines = messages.split(/[\r\n]+/).map((line) => line.trimEnd());
  const said = [...refusals, ...lines.filter((line) => !PROGRESS.test(line) && line !== "remote:")];
  return { succeeded, stdout, stderr: (0, import_shared_support_secrets.redact)(said.join("\n")) };
}
function connectToRemote(folder, name, credentials) {
  const url = (0, import_shared_git_program_path.tryGit)(folder, ["remote", "get-url", "--", name]).stdout.toString().trim();
  const ownHeaders = () => `${(0, import_shared_git_program_path.tryGit)(folder, ["config", "--get-urlmatch", "http.extraHeader", url]).stdout}`;
  const needsToken = credentials && isOnServer(url, credentials) && !/^authorization:/im.test(ownHeaders());
  return { folder, url, credentials: needsToken ? credentials : void 0, fallsBack: true };
}
module.exports = { ...module.exports };
