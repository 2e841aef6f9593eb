import { sameListing } from "../../git/listing.ts";
import type { Refs } from "../../git/local-refs.ts";
import { checkFoldersApart, incomingBranch } from "../../project/targets.ts";
import { configError, failure } from "../../support/problem.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Delivery } from "../delivery.ts";
import { checkRoom, filesInFolder } from "../folder.ts";
import type { Base } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import { stemsFrom } from "./branch-names.ts";

export async function baseName(
  { app, target, neighbours }: Delivery,
  { clone }: Workbench,
  { branches, head }: Refs,
): Promise<string> {
  const ours = [target.branch, incomingBranch(target)];
  const proposals = [target, ...neighbours.map((other) => other.target)].flatMap((one) => [
    one.branch,
    incomingBranch(one),
  ]);
  const others = [...branches.keys()].filter((name) => !proposals.some((branch) => stemsFrom(name, branch)));
  // `git init --bare` may name a default branch that nobody went on to push.
  const only = others.length === 1 ? others[0] : undefined;
  const standard = head ?? only;
  const known = target.base ?? standard;
  const name = known ?? (branches.size === 0 ? await clone.remote.unbornBranch() : undefined);
  if (name === undefined) throw failure("the target has no default branch", { hint: "set target.base." });
  // Only now is it known which branch an app without target.base goes to.
  for (const other of neighbours)
    if ((other.target.base ?? standard) === name) checkFoldersApart({ app, target }, other);
  if (ours.includes(name)) {
    throw configError(`"${name}" is the target's base branch, which is never pushed to`, {
      hint: "give target.branch another name.",
    });
  }
  if (branches.size === 0 || branches.has(name)) return name;
  throw failure(`the base branch "${name}" does not exist in the target`, {
    hint: didYouMean(name, others, "Create it, or change target.base."),
  });
}

/** `tip` must have been fetched. */
export async function observeBase(
  delivery: Delivery,
  { clone }: Workbench,
  name: string,
  tip: string | undefined,
): Promise<Base> {
  const { app, desired } = delivery;
  const files = await clone.files(tip);
  if (delivery.sender.isHeldBy(files) || (desired.folder && delivery.sender.isHeldBy(filesInFolder(desired, files)))) {
    throw configError(`the target's branch "${name}" holds the Base Project itself, which a sync would remove`, {
      hint: `give ${app} another target. If this one began as a copy, delete the app's manifest there.`,
    });
  }
  checkRoom(desired, files);
  const wanted = desired.over(files);
  return { name, tip, files, desired: wanted, hasDesired: sameListing(files, wanted) };
}
