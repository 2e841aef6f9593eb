import { ACTION } from "../kind/published.ts";
import { scalar } from "../kind/yaml-text.ts";

export const WORKFLOW_PATH = ".github/workflows/uniform-eject.yml";
export const TOKEN_SECRET = "UNIFORM_EJECT_TOKEN";

/** `path` is the Base Project's folder in the repository, and empty for the root. */
export function workflowText(branch: string, path: string): string {
  // Of the characters that are special in a branch filter, git allows these two in a name.
  const filter = branch.replace(/[+!]/g, "\\$&");
  return `name: uniform-eject

on:
  # Syncs the affected apps.
  push:
    branches:
      - ${scalar(filter)}
  # Checks and previews them.
  pull_request:
  # These two sync all apps, which also repairs drift.
  schedule:
    - cron: "17 4 * * *"
  workflow_dispatch:

permissions:
  contents: read
  actions: read

concurrency:
  group: uniform-eject-\${{ github.ref }}

jobs:
  eject:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${ACTION}
        with:
          token: \${{ secrets.${TOKEN_SECRET} }}
${path === "" ? "" : `          path: ${scalar(path)}\n`}`;
}
