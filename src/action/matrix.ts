import { formatAppsInput } from "./inputs.ts";

export interface Matrix {
  readonly include: readonly { readonly apps: string }[];
}

/** Deals the apps out to at most `shards` jobs, whose shares differ by one app at most. */
export function buildMatrix(names: readonly string[], shards: number): Matrix {
  const jobs = Math.min(shards, names.length);
  const shareOf = (job: number): string[] => names.filter((_, index) => index % jobs === job);
  return { include: Array.from({ length: jobs }, (_, job) => ({ apps: formatAppsInput(shareOf(job)) })) };
}
