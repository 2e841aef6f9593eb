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
  ACTION: () => ACTION,
  commented: () => commented,
  scalar: () => scalar,
  schemaComment: () => schemaComment
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_yaml = require("./shared-support-yaml.js");
function scalar(text) {
  return (0, import_shared_support_yaml.stringify)(text) === `${text}
` && (0, import_shared_support_yaml.stringify)(text, { version: "1.1" }) === `${text}
` ? text : JSON.stringify(text);
}
function commented(comment, entry) {
  return `# ${comment}
${(0, import_shared_support_yaml.stringify)(entry, { lineWidth: 0 })}`;
}
var REPOSITORY = "org/uniform-eject";
var VERSION = "v1";
var ACTION = `${REPOSITORY}@${VERSION}`;
function schemaComment(schema) {
  const url = `https://raw.githubusercontent.com/${REPOSITORY}/${VERSION}/schemas/${schema}.schema.json`;
  return `# yaml-language-server: $schema=${url}`;
}
module.exports = { ...module.exports };
