import { expect, test } from "vitest";
import { checkProject } from "../../src/check/check-project.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { snapshotOf } from "../support/snapshot.ts";

test("a package that renaming changes and a link that it breaks are warnings", async () => {
  const snapshot = snapshotOf({
    "uniform.yml": "deps: { always: { lib: pay, mix: paypal } }",
    "mix.exs": 'defmodule Pay.MixProject do\n  def project, do: [app: :pay, deps: [{:paypal, "1.0.0"}]]\nend\n',
    "lib/pay/terms.txt": "",
    "lib/shop/uniform.yml": "",
    "lib/shop/broken": { link: "../pay/terms.txt" },
    "lib/shop/sound": { link: "../../mix.exs" },
  });
  const findings = await checkProject(await loadProject(snapshot), ["shop"]);
  expect(findings.map(({ severity, problem }) => `${severity}: ${problem.message}`)).toEqual([
    "warning: this link leads to lib/pay/terms.txt, which the app does not have at that path",
    'warning: the Mix dep "paypal" is renamed along with the project',
  ]);
});
