import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  commented
} from "./shared-kind-yaml-text.js";
import "./shared-yaml-dist-compose-compose-collection.js";
import {
  usageError
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/workspaces/scaffold/scaffolding.ts
function workspaceScaffolding(_snapshot) {
  return {
    firstRules: () => ({
      sections: [
        commented("Apps and libs are the packages of a JavaScript workspace.", { kind: "workspaces" }),
        commented("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
        commented("What an app's repository keeps of its own.", { preserve: [".github"] })
      ],
      doubts: []
    }),
    warnings: [],
    nextSteps: ["Mark each app with an empty uniform.yml in its folder"],
    plan: (what) => {
      throw usageError(`a workspace's ${what} is made with its package manager`);
    }
  };
}
export {
  workspaceScaffolding
};
