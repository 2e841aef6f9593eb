import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/kind/published.ts
var REPOSITORY = "org/uniform-eject";
var VERSION = "v1";
var ACTION = `${REPOSITORY}@${VERSION}`;
function schemaComment(schema) {
  const url = `https://raw.githubusercontent.com/${REPOSITORY}/${VERSION}/schemas/${schema}.schema.json`;
  return `# yaml-language-server: $schema=${url}`;
}

export {
  ACTION,
  schemaComment
};
