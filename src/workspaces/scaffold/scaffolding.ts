import type { Snapshot } from "../../git/snapshot.ts";
import type { Scaffolding } from "../../kind/kind.ts";
import { commented } from "../../kind/yaml-text.ts";
import { usageError } from "../../support/problem.ts";

export function workspaceScaffolding(_snapshot: Snapshot): Scaffolding {
  return {
    firstRules: () => ({
      sections: [
        commented("Apps and libs are the packages of a JavaScript workspace.", { kind: "workspaces" }),
        commented("Refuses an app if a rule gives it files from another app's folder.", { strict: true }),
        commented("What an app's repository keeps of its own.", { preserve: [".github"] }),
      ],
      doubts: [],
    }),
    warnings: [],
    nextSteps: ["Mark each app with an empty uniform.yml in its folder"],
    plan: (what) => {
      throw usageError(`a workspace's ${what} is made with its package manager`);
    },
  };
}
