import type { Checks } from "../../kind/kind.ts";
import { isElixirPath } from "../modules/scan.ts";
import { warnOfUnusedLibs } from "./unused-libs.ts";

export const MIX_CHECKS: Checks = {
  filesToRead: ({ snapshot }) => snapshot.paths.filter(isElixirPath),
  async checkApp(ejected, report): Promise<void> {
    if (![...ejected.files.keys()].some(isElixirPath)) return;
    const { checkElixir } = await import("./check-elixir.ts");
    await checkElixir(ejected, report);
  },
  checkWhole: warnOfUnusedLibs,
};
