import type { Files } from "../support/files.ts";

export const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** A package's files: its package.json and one source. */
export function member(folder: string, manifest: object = {}): Files {
  const name = `@acme/${folder.split("/").at(-1)}`;
  return { [`${folder}/package.json`]: json({ name, version: "1.0.0", ...manifest }), [`${folder}/index.js`]: "" };
}

export function app(folder: string, manifest: object = {}, yaml = ""): Files {
  return { ...member(folder, manifest), [`${folder}/uniform.yml`]: yaml };
}

/** A workspace with no lock. `web` needs `ui`, and `admin-ui` needs `billing`. */
export function workspace(files: Files = {}, { root = {}, blueprint = "" } = {}): Files {
  return {
    "uniform.yml": `kind: workspaces\n${blueprint}`,
    "package.json": json({ name: "acme", private: true, workspaces: ["apps/*", "packages/*"], ...root }),
    ...app("apps/web", { dependencies: { "@acme/ui": "workspace:*" } }),
    ...app("apps/admin-ui", { dependencies: { "@acme/billing": "workspace:*" } }),
    ...member("packages/ui"),
    ...member("packages/billing"),
    ...files,
  };
}
