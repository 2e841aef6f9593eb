/** New packages, and the mark that makes one an app. */
import { posix } from "node:path";
import type { NewFiles } from "../../kind/kind.ts";
import { schemaComment } from "../../kind/published.ts";
import { findYaml, YAML_NAMES } from "../../project/layout.ts";
import { caseless, isSafePath } from "../../support/paths.ts";
import { usageError } from "../../support/problem.ts";
import { folderOf } from "../imports/resolve/tree.ts";
import { textOf } from "../locks/fields.ts";
import { LOCK_FILES } from "../locks/find-lock.ts";
import type { Member } from "../locks/model.ts";
import { PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS } from "../locks/settings.ts";
import { isValidName, NAME_HINT } from "../names.ts";
import { folderGlob, matchesFolder } from "../workspace.ts";
import type { Survey } from "./survey.ts";

type What = "app" | "lib";

const MANIFEST = `${schemaComment("manifest")}

# This file makes the package an app. Its deps are those of its package.json.

# Values for rules and templates, which see them as app.extra.
extra: {}
`;

/** `given` is a name, or the path of a folder. */
export function planNew(survey: Survey, what: What, given: string): NewFiles {
  const wanted = given.replace(/^\.\/|\/$/g, "");
  const existing = membersCalled(survey, wanted);
  const [member, rival] = existing;
  if (member && what === "lib") {
    throw usageError(`${member.folder} is a package already`, {
      hint: "every package of the workspace is a lib. Choose another name for a new one.",
    });
  }
  if (rival) {
    throw usageError(`several packages are called "${wanted}"`, {
      hint: `name its folder: ${existing.map(({ folder }) => folder).join(" or ")}.`,
    });
  }
  const { files, nextSteps } = member ? mark(survey, member) : create(survey, what, wanted);
  const hasBlueprint = findYaml(survey.snapshot, "") !== undefined;
  return {
    files,
    nextSteps: hasBlueprint ? nextSteps : ["Write the root's uniform.yml: uniform-eject init", ...nextSteps],
  };
}

function membersCalled({ workspace }: Survey, name: string): readonly Member[] {
  const exact = workspace.members.filter(({ folder }) => folder === name);
  const isCalled = ({ folder, manifest }: Member): boolean => posix.basename(folder) === name || manifest.name === name;
  return exact.length > 0 ? exact : workspace.members.filter(isCalled);
}

function mark(survey: Survey, member: Member): NewFiles {
  if (survey.marked.includes(member))
    throw usageError(`${member.folder} is an app already`, {
      hint: "nothing was written. Choose another name for a new app.",
    });
  const own = posix.basename(member.folder);
  const isFree = isValidName(own) && !survey.marked.some(({ folder }) => posix.basename(folder) === own);
  const name = isFree ? own : (member.folder.match(/[a-z\d]+/gi) ?? ["app"]).join("-");
  const text = isFree
    ? MANIFEST
    : `${MANIFEST}\n# The folder's name is taken, or cannot be an app's.\nname: "${name}"\n`;
  return { files: [[`${member.folder}/${YAML_NAMES[0]}`, text]], nextSteps: stepsToEject(name) };
}

function create(survey: Survey, what: What, wanted: string): NewFiles {
  const { snapshot, workspace, lockPath } = survey;
  const name = posix.basename(wanted);
  if (!isValidName(name) || !isSafePath(wanted))
    throw usageError(`"${wanted}" cannot be the name of a package`, { hint: NAME_HINT });
  const isScoped = wanted.startsWith("@");
  const folder = wanted.includes("/") && !isScoped ? wanted : posix.join(homeFor(survey, what), name);
  const scope = commonest(
    workspace.members.flatMap(({ manifest }) => /^@[^/]+\//.exec(textOf(manifest.name))?.[0] ?? []),
  );
  const packageName = (isScoped ? wanted : `${scope ?? ""}${name}`).toLowerCase();
  const namesake = workspace.members.find(
    (member) => caseless(posix.basename(member.folder)) === caseless(name) || member.manifest.name === packageName,
  );
  if (namesake) throw usageError(`the package in ${namesake.folder} has that name`, { hint: "choose another name." });

  const entry = what === "app" ? { scripts: { start: "node src/index.js" } } : { exports: "./src/index.js" };
  const manifest = { name: packageName, version: "0.0.0", private: true, type: "module", ...entry };
  const greeting = `"Hello from ${name}"`;
  const code = what === "app" ? `console.log(${greeting});\n` : `export function hello() {\n  return ${greeting};\n}\n`;
  const manager = LOCK_FILES.get(lockPath ?? "") ?? (snapshot.has(PNPM_SETTINGS) ? "pnpm" : "npm");
  const range = manager === "npm" || (manager === "yarn" && !snapshot.has(YARN_SETTINGS)) ? "*" : "workspace:*";
  const list = snapshot.has(PNPM_SETTINGS) ? `packages in ${PNPM_SETTINGS}` : `workspaces in ${PACKAGE_JSON}`;
  const isListed = workspace.patterns().some((pattern) => !pattern.startsWith("!") && matchesFolder(pattern, folder));
  return {
    files: [
      [`${folder}/${PACKAGE_JSON}`, `${JSON.stringify(manifest, null, 2)}\n`],
      [`${folder}/src/index.js`, code],
      ...(what === "app" ? [[`${folder}/${YAML_NAMES[0]}`, MANIFEST] as const] : []),
    ],
    nextSteps: [
      ...(isListed ? [] : [`Add ${folder} to ${list}`]),
      ...(what === "lib" ? [`Give it to an app, in that app's package.json: "${packageName}": "${range}"`] : []),
      `Bring the lock up to date: ${manager} install`,
      ...(what === "app" ? stepsToEject(name) : []),
    ],
  };
}

/** Among the folders whose every child is a package, the one that holds most of its sort. */
function homeFor({ workspace, apps }: Survey, what: What): string {
  const usual = what === "app" ? "apps" : "packages";
  const globs = workspace
    .patterns()
    .filter((pattern) => !pattern.startsWith("!"))
    .map(folderGlob);
  const open = globs.flatMap((glob) => /^([^*{]+)\/\*\*?$/.exec(glob)?.[1] ?? []);
  const alike = workspace.members
    .filter((member) => apps.has(member) === (what === "app"))
    .map(({ folder }) => folderOf(folder));
  if (open.includes(usual)) return usual;
  return (
    commonest(alike.filter((folder) => open.includes(folder) && folder !== "examples")) ??
    open.find((folder) => folder !== "apps" && folder !== "examples") ??
    commonest(alike) ??
    usual
  );
}

function commonest(items: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function stepsToEject(name: string): string[] {
  return ["See that it stands alone: uniform-eject check", `Eject it: uniform-eject eject ${name}`];
}
