import { expect, test } from "vitest";
import { ROOT } from "../support/cli.ts";
import { readFiles } from "../support/files.ts";
import { carry } from "./carry.ts";

const studio = readFiles(`${ROOT}examples/studio`);
const carryIn = (edits) => carry(studio, edits, { app: "booking" });
const MENU = "packages/menu/index.js";

test("in a workspace, a fix in a shared package and a new file go back", async () => {
  const edits = { [MENU]: [["export", "// Mended.\nexport"]], "apps/booking/src/new.js": "export {};\n" };
  expect(await carryIn(edits)).toEqual({
    patch: {
      [MENU]: String(studio[MENU]).replace("export", "// Mended.\nexport"),
      "apps/booking/src/new.js": "export {};\n",
    },
    left: [],
    alsoAffects: ["back-office"],
  });
});

const needing = (dep: string) => ({
  "apps/booking/package.json": [['"dependencies": {', `"dependencies": {\n    ${dep},`]],
});

test.each([
  ["a package that the app does not get", { "packages/payroll/hook.js": "x\n" }],
  ["a dependency on such a package", needing('"@studio/payroll": "*"')],
  ["a dependency that the lock lacks", needing('"left-pad": "1.0.0"')],
  ["a new package", { "packages/new/package.json": '{ "name": "new" }\n' }],
  ["a package's new name", { "packages/menu/package.json": [["@studio/menu", "@studio/payroll"]] }],
  ["a manifest", { "packages/menu/uniform.yml": "" }],
  ["the lock", { "package-lock.json": [['"name"', '"title"']] }],
])("in a workspace, %s is left", async (_, edits) =>
  expect(await carryIn(edits)).toMatchObject({ patch: {}, left: [expect.anything()] }),
);
