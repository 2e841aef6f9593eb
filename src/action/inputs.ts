import { getInput } from "@actions/core";
import { unique } from "../support/collections.ts";
import { type UserError, usageError } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";

const MODES = ["auto", "sync", "dry-run", "preview", "backport"] as const;
const APP_KEYWORDS = ["auto", "affected", "all"] as const;
/** GitHub's limit on the jobs of a matrix. */
const MOST_SHARDS = 256;

export interface Inputs {
  readonly token?: string;
  readonly githubToken?: string;
  readonly path: string;
  readonly apps: (typeof APP_KEYWORDS)[number] | readonly string[];
  readonly where?: string;
  readonly since?: string;
  readonly repository?: string;
  readonly mode: (typeof MODES)[number];
  readonly shards: number;
  readonly concurrency?: number;
  readonly allowRollback: boolean;
  readonly author?: string;
  readonly signingKey?: string;
}

/** An empty input takes its default, since that is what an expression without a value gives. */
export function readInputs(read: (name: string) => string = getInput): Inputs {
  const text = (name: string): string | undefined => read(name) || undefined;
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined => {
    const value = text(name);
    const chosen = choices.find((each) => each === value?.toLowerCase());
    if (chosen || value === undefined) return chosen;
    throw badInput(name, value, didYouMean(value, choices, `use one of ${choices.join(", ")}.`));
  };
  const amount = (name: string, most = Number.POSITIVE_INFINITY): number | undefined => {
    const value = text(name);
    if (value === undefined) return undefined;
    if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
    throw badInput(name, value, `use a whole number from 1 ${Number.isFinite(most) ? `to ${most}` : "up"}.`);
  };
  return {
    token: text("token"),
    githubToken: text("github-token"),
    path: text("path") ?? ".",
    apps: parseApps(text("apps") ?? "auto"),
    where: text("where"),
    since: text("since"),
    repository: text("repository"),
    mode: choice("mode", MODES) ?? "auto",
    shards: amount("shards", MOST_SHARDS) ?? MOST_SHARDS,
    concurrency: amount("concurrency"),
    allowRollback: choice("allow-rollback", ["true", "false"]) === "true",
    author: text("author"),
    signingKey: text("signing-key"),
  };
}

/** The value of `apps` that names just these. A comma tells an app called `all` from the keyword. */
export function formatAppsInput(names: readonly string[]): string {
  const list = names.join(",");
  return typeof parseApps(list) === "string" ? `${list},` : list;
}

/** Brackets and quotes also separate names, so that the `apps` output of another job can be passed on. */
function parseApps(value: string): Inputs["apps"] {
  return APP_KEYWORDS.find((keyword) => keyword === value) ?? unique(value.match(/[^\s,[\]"]+/g) ?? []);
}

function badInput(name: string, value: string, hint: string): UserError {
  return usageError(`the input "${name}" cannot be "${value}"`, { hint });
}
