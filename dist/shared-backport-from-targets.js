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
  backportFromTargets: () => backportFromTargets
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_backport_amendment = require("./shared-backport-amendment.js");
var import_shared_git_signing = require("./shared-git-signing.js");
var import_shared_git_absorb = require("./shared-git-absorb.js");
var import_shared_github_api_error = require("./shared-github-api-error.js");
var import_shared_support_problem = require("./shared-support-problem.js");
async function comparePullRequest(observation, number) {
  const { delivery, bench } = observation;
  const { clone } = bench;
  const { graph } = clone;
  if (delivery.address.kind !== "github") {
    throw (0, import_shared_support_problem.usageError)("--pull-request needs a target that is named as owner/name", {
      hint: "check out the branch, and name its folder with --from."
    });
  }
  const { base, head } = await findEnds(delivery.address, number);
  await clone.fetch([base, head]);
  await clone.deepenUntil(() => graph.isWhole(head, base), import_shared_git_absorb.SEARCH_DEPTH.expected);
  if (graph.mergeBases(head, base).length === 0) throw (0, import_shared_support_problem.failure)(`pull request ${number} shares no commit with its base`);
  const own = graph.log(head, base);
  const source = bench.recordedIn(own)[0]?.trailers.source ?? (await (0, import_shared_git_absorb.findLastSync)(observation))?.source;
  const sides = { before: (await (0, import_shared_git_absorb.findBaseline)(bench, head, base, [])).files, after: await clone.files(head), source };
  return (0, import_shared_backport_amendment.compare)(bench, sides, async () => own.filter((commit) => !bench.trailersOf(commit)));
}
async function findEnds({ client, fullName }, number) {
  try {
    const { data } = await client.rest.pulls.get({ ...(0, import_shared_git_absorb.ownerAndName)(fullName), pull_number: number });
    return { base: data.base.sha, head: data.head.sha };
  } catch (error) {
    if ((0, import_shared_github_api_error.isApiError)(error) && error.status === 404) throw (0, import_shared_support_problem.usageError)(`${fullName} has no pull request ${number}`);
    throw error;
  }
}
function backportFromTargets(request, use) {
  const { pullRequest } = request;
  return (0, import_shared_git_signing.forEachDelivery)(
    { ...request, withTree: import_shared_backport_amendment.withRulesAlone },
    (delivery, _past, { ejected }) => (0, import_shared_git_absorb.withObservation)(delivery, async (observation) => {
      const comparison = await (pullRequest === void 0 ? (0, import_shared_backport_amendment.compareBaseBranch)(observation) : comparePullRequest(observation, pullRequest));
      return use(
        await (0, import_shared_backport_amendment.carryComparison)(ejected, delivery.sender.history, comparison),
        delivery,
        comparison
      );
    })
  );
}
module.exports = { ...module.exports };
