/** The keys under `target`. */
import * as z from "zod";
import { filledText, flag, list, removable, section, withFlagWords } from "./forms.ts";

export const target = section({
  repository: removable(filledText).describe("owner/name, a git URL or a local path."),
  base: removable(filledText).describe("The branch to merge into. By default the target's default branch."),
  branch: removable(filledText).describe("The pull request's branch."),
  path: removable(filledText).describe("The app's folder in the target. All outside it is left alone."),
  labels: removable(list(filledText)).describe("Labels for the pull request."),
  reviewers: removable(list(filledText)).describe("Users, or org/team."),
  draft: removable(flag).describe("Opens the pull request as a draft."),
  auto_merge: removable(withFlagWords(z.literal([false, "merge", "squash", "rebase"]))).describe(
    "Merges with no human step.",
  ),
  changelog: removable(flag).describe("Lists the Base Project's commits in the pull request."),
  title: removable(filledText).describe("The pull request's title."),
  commit_message: removable(filledText).describe("The message of our commits. Our trailers are still added."),
  sign_off: removable(flag).describe("Adds Signed-off-by to each commit."),
  verified: removable(flag).describe("Has GitHub sign the commits. It needs a GitHub App's token."),
  commits: removable(z.literal(["one", "each"])).describe(
    "One commit for a sync, or one for each commit of the Base Project that changed the app.",
  ),
})
  .optional()
  .describe("Where the app is delivered.");

export type TargetYaml = NonNullable<z.output<typeof target>>;
