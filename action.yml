name: uniform-eject
description: Ejects the apps of a Base Project into standalone codebases and opens a pull request in each app's repository.
branding:
  icon: git-pull-request
  color: purple

inputs:
  token:
    description: Writes to the targets. A preview does not need it.
  github-token:
    description: Reads this repository and its workflow runs. A back-port also writes with it.
    default: ${{ github.token }}
  path:
    description: The Base Project's folder.
    default: "."
  apps:
    description: "`auto`, `affected`, `all`, or names separated by commas or white space."
    default: auto
  where:
    description: Keeps only the apps that meet this Liquid condition.
  since:
    description: The commit, branch or tag to compare with, in place of the event's.
  repository:
    description: Overrides the Blueprint's `target.repository`.
  mode:
    description: "`auto`, `sync`, `dry-run` (reads targets, writes nothing), `preview` (contacts no target) or `backport` (carries the targets' changes back)."
    default: auto
  shards:
    description: The most entries that `matrix` may have, from 1 to 256.
    default: "256"
  concurrency:
    description: How many targets are worked on side by side.
    default: "4"
  allow-rollback:
    description: Syncs a target even if it records a later commit of the Base Project.
    default: "false"
  author:
    description: The author of the commits, as `Name <email>`.
  signing-key:
    description: A private SSH key without a passphrase, which signs the commits.

outputs:
  apps:
    description: The names of the chosen apps, as a JSON list.
  results:
    description: A JSON list with `app`, `status`, `repository`, `pull_request` and `error` for each app. Empty in a preview.
  matrix:
    description: The chosen apps as a job matrix. Each entry has a value for the `apps` input.

runs:
  using: node24
  main: dist/action.js
