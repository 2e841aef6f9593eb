import { parse, parseDocument } from "yaml";
import { applyEdits } from "../../src/support/edits.ts";
import { findLock } from "../../src/workspaces/locks/find-lock.ts";
import { readLock } from "../../src/workspaces/locks/read-lock.ts";
import type { Files } from "../support/files.ts";

export function eject(
  files: Files,
  app: string,
  folders = Object.keys(files)
    .filter((path) => /^(apps|packages)\/.*package\.json$/.test(path))
    .map((path) => path.slice(0, -13)),
) {
  const members = folders.map((folder) => ({ folder, manifest: JSON.parse(String(files[`${folder}/package.json`])) }));
  const root = JSON.parse(String(files["package.json"]));
  const kept = new Set(members.filter(({ folder }) => folder === app));
  const add = (names) =>
    members
      .filter((other) => other.manifest.name in names)
      .forEach((other) => {
        kept.add(other);
      });
  add({ ...root.dependencies });
  const path = findLock((name) => name in files, root);
  const lock = readLock(path, () => String(files[path]));
  const settings = files[lock.settingsFile] && parse(String(files[lock.settingsFile]));
  for (;;) {
    for (const { manifest: m } of kept)
      add({ ...m.dependencies, ...m.devDependencies, ...m.peerDependencies, ...m.optionalDependencies });
    const left = members.filter((member) => !kept.has(member));
    const manifest = structuredClone(root);
    for (const member of left) delete manifest.devDependencies?.[member.manifest.name];
    const list = [...kept].map(({ folder }) => folder).sort();
    if (Array.isArray(manifest.workspaces)) manifest.workspaces = list;
    else if (manifest.workspaces) manifest.workspaces.packages = list;
    const selection = { kept: [{ folder: "", manifest }, ...kept], left, settings };
    const strays = lock.strays(selection);
    for (const { member } of strays) kept.add(member);
    if (strays.length > 0) continue;
    const pruned = lock.prune(selection);
    const result = {
      ...files,
      [path]: applyEdits(String(files[path]), pruned.edits),
      "package.json": JSON.stringify(manifest, null, 2),
    };
    for (const file of ["package.json", lock.settingsFile].filter((name) => name in result)) {
      const document = parseDocument(String(result[file]));
      for (const { keys } of pruned.unusedSettings.filter((key) => key.file === file).reverse())
        document.deleteIn(keys);
      if (file === "pnpm-workspace.yaml") document.set("packages", list);
      result[file] = file.endsWith(".json") ? `${JSON.stringify(document.toJSON(), null, 2)}\n` : String(document);
    }
    const owner = (name) =>
      members
        .filter(({ folder }) => name.startsWith(`${folder}/`))
        .sort((a, b) => b.folder.length - a.folder.length)[0];
    for (const name of Object.keys(result))
      if (left.includes(owner(name)) || pruned.unusedPatches.includes(name)) delete result[name];
    return { files: result, pruned, left };
  }
}
