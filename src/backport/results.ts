import type { Backport } from "./carry-back.ts";

export type BackportStatus = "nothing" | "carried" | "partial" | "left" | "failed";

export interface BackportJson {
  readonly app: string;
  readonly status: BackportStatus;
  readonly also_affects: readonly string[];
  readonly left: readonly { readonly path: string; readonly reason: string }[];
}

/** There is no `backport` for an app that failed. */
export function statusOf(backport: Backport | undefined): BackportStatus {
  if (!backport) return "failed";
  if (backport.left.length === 0) return backport.carried.length === 0 ? "nothing" : "carried";
  return backport.carried.length === 0 ? "left" : "partial";
}

export function toJson(app: string, backport: Backport | undefined): BackportJson {
  const left = backport?.left.map(({ path, reason }) => ({ path, reason })) ?? [];
  return { app, status: statusOf(backport), also_affects: backport?.alsoAffects ?? [], left };
}
