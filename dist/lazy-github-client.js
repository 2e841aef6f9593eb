import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  createClient
} from "./shared-github-client.js";
import "./shared-octokit-auth-token-dist-bundle-index.js";
import "./shared-github-api-error.js";
import "./shared-support-network.js";
import "./shared-support-secrets.js";
import "./shared-support-collections.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  createClient
};
