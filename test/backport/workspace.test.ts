import { expect, test } from "vitest";
import { ROOT } from "../support/cli.ts";
import { readFiles } from "../support/files.ts";
import { carry, edited, ejectionOf } from "./carry.ts";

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

test("a script in the app's own package.json goes back", async () => {
  const path = "apps/booking/package.json";
  expect(await carryIn({ [path]: [["node --test", "node --test src"]] })).toEqual({
    patch: { [path]: String(studio[path]).replace("node --test", "node --test src") },
    left: [],
    alsoAffects: [],
  });
});

test.each([".drone.yml", ".woodpecker/test.yml", "cloudbuild.yaml", ".simple-git-hooks.cjs"])(
  "%s is left, though the app gets it",
  async (path) => {
    const source = { ...studio, "uniform.yml": `kind: workspaces\nbase_files: [{ file: ${path} }]\n`, [path]: "a\n" };
    const { patch, left } = await carry(source, { [path]: "b\n" }, { app: "booking" });
    expect([patch, left]).toEqual([{}, [expect.stringContaining("workflows")]]);
  },
);

test("a folder that a target names as Yarn's program is not delivered", async () => {
  const source = { ...studio, ".yarnrc.yml": "yarnPath: private\n", "private/plans.md": "" };
  expect([...(await ejectionOf(edited(new Map(), source), "booking")).files.keys()]).not.toContain("private/plans.md");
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
