import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  forEachDelivery,
  syncApps
} from "./shared-git-commit-graph.js";
import "./shared-project-targets.js";
import "./shared-eject-fences-guard-the-rest.js";
import "./shared-git-commit.js";
import "./shared-github-markdown.js";
import "./shared-github-api-error.js";
import "./shared-affected-compare-app.js";
import "./shared-affected-earlier-project.js";
import "./shared-load-dependency-files.js";
import "./shared-elixir-kind.js";
import "./shared-elixir-load-find-apps.js";
import "./shared-eject-check-paths.js";
import "./shared-eject-fences-appended-text.js";
import "./shared-project-references.js";
import "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-eject-fences-comments.js";
import "./shared-git-disk.js";
import "./shared-eject-fences-markers.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-elixir-blueprint-config-files.js";
import "./shared-project-extra.js";
import "./shared-project-preserve.js";
import "./shared-elixir-load-blank-lines.js";
import "./shared-project-layout.js";
import "./shared-eject-choose-files.js";
import "./shared-eject-renaming-addresses.js";
import "./shared-git-blob.js";
import "./shared-support-edits.js";
import "./shared-project-names.js";
import "./shared-project-claims.js";
import "./shared-zod-v4-classic-checks.js";
import "./shared-project-liquid-conditions.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import "./shared-project-globs.js";
import "./shared-support-suggest.js";
import "./shared-support-limits.js";
import "./shared-support-collections.js";
import "./shared-support-problem.js";
import "./shared-runtime.js";
export {
  DEFAULT_CONCURRENCY,
  forEachDelivery,
  syncApps
};
