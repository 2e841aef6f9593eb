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
  doubtfulClaims: () => doubtfulClaims,
  doubtfulSlugs: () => doubtfulSlugs
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_claims = require("./shared-project-claims.js");
var { raw } = String;
var SLUG = raw`[A-Za-z\d][\w-]{0,38}/[\w-]{1,100}(?::[\w.-]{1,40})?`;
var LONE_SLUG = new RegExp(raw`(?<=["'])${SLUG}(?=\\?["'])|(?<=\w: |\w=)${SLUG}$`, "gm");
var INSTALLER = raw`npx|bunx|(?:npm|pnpm|yarn|bun) (?:install|i|add|dlx)|(?:pip[3x]?|gem|cargo|brew|apt|apt-get) (?:install|add|tap)` + raw`|apk add|mix (?:archive|escript)\.install (?:hex|github)`;
var INSTALL_COMMAND = new RegExp(raw`\b(?:${INSTALLER}) (?<claimed>[^\n&|;#"'\x60]{1,400})`, "dg");
var PACKAGE = /(?<!\S)[A-Za-z][\w@./-]*/g;
var REQUIREMENT = /^[A-Za-z][\w.-]*/gm;
function doubtfulClaims(snapshot, base) {
  const doubt = { what: "package", strength: "doubtful" };
  return [
    doubtfulSlugs(snapshot, base),
    { ...doubt, key: "", find: (text) => (0, import_shared_project_claims.spansWithin)(INSTALL_COMMAND, PACKAGE, text) },
    (0, import_shared_project_claims.claimMatches)(REQUIREMENT, { ...doubt, files: /(?:^|\/)requirements[\w.-]*\.txt$/ })
  ];
}
function doubtfulSlugs(snapshot, base) {
  const isDoubtful = (slug) => (0, import_shared_project_claims.holdsName)(slug.split("/", 1)[0] ?? "", base) && !snapshot.paths.some((path) => path.includes(slug));
  return {
    what: "repository or image",
    strength: "doubtful",
    key: "",
    find: (text) => (0, import_shared_project_claims.spansOf)(LONE_SLUG, text).filter(({ start, end }) => isDoubtful(text.slice(start, end)))
  };
}
module.exports = { ...module.exports };
