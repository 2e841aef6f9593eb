/** `decide`, given what the Base Project's history says of the commits that a target records. */
import { decide, type Plan } from "./decide.ts";
import type { Findings } from "./observe/findings.ts";
import type { Observation } from "./observe/observe.ts";
import { findKnownNewer, findNewer } from "./observe/rollback.ts";

/** By what the checkout holds now, so that it costs no fetch. A plan to write has to be confirmed by `planFor`. */
export function glanceAt({ delivery, state }: Observation): Plan {
  return decide(state, findKnownNewer(delivery, state.sources));
}

export async function planFor({ delivery, state }: Observation, { lastSync }: Findings): Promise<Plan> {
  return decide(state, await findNewer(delivery, [...state.sources, ...(lastSync ? [lastSync.source] : [])]));
}
