import type { Checks } from "../../kind/kind.ts";

export const WORKSPACE_CHECKS: Checks = {
  filesToRead: () => [],
  async checkApp(_ejected, report): Promise<void> {
    report.warn({
      message: "the imports of a workspace are not checked",
      hint: "build the ejected app to check them.",
    });
  },
};
