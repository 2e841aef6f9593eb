import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  require_dist
} from "./shared-yaml-dist-compose-compose-collection.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/kind/yaml-text.ts
var import_yaml = __toESM(require_dist(), 1);
function scalar(text) {
  return (0, import_yaml.stringify)(text) === `${text}
` && (0, import_yaml.stringify)(text, { version: "1.1" }) === `${text}
` ? text : JSON.stringify(text);
}
function commented(comment, entry) {
  return `# ${comment}
${(0, import_yaml.stringify)(entry, { lineWidth: 0 })}`;
}

export {
  scalar,
  commented
};
