/** The words of our commits, and the title of their pull request. */
import type { Delivery } from "../delivery.ts";
import { formatTrailers } from "../trailers.ts";

export function titleOf({ app }: Delivery): string {
  return `Update ${app} from the Base Project`;
}

/** For a commit that records the ejection. `base` and `result` are as in `Trailers`. */
export function recordingMessage(
  { app, source, desired }: Delivery,
  subject: string,
  base: string,
  result: string,
): string {
  return `${subject}\n\n${formatTrailers({ app, source, tree: desired.tree, base, result })}`;
}
