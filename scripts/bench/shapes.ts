/** Base Projects that grow in one direction each. The app `app0` is in all of them. */

export type Texts = Record<string, string>;
export type Kind = "mix" | "workspace";
export type ShapeCommand = "check" | "eject" | "affected" | "graph" | "blame" | "sync";

export interface Shape {
  /** What the size counts. */
  readonly name: string;
  readonly kind: Kind;
  /** The smaller of the two sizes. */
  readonly size: number;
  readonly commands: readonly ShapeCommand[];
  files(size: number): Texts;
  /** How many commits follow the first. The default is one. */
  commits?(size: number): number;
}

/** A source file of `app0`, and one of `lib0`. Each later commit changes the second. */
export const SOURCES = {
  mix: { app: "lib/app0/main.ex", lib: "lib/lib0/main.ex" },
  workspace: { app: "packages/app0/main.js", lib: "packages/lib0/main.js" },
} as const;

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const lines = (count: number, make: (index: number) => string): string => times(count, make).join("");
const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const camel = (name: string): string => name.replace(/^./, (letter) => letter.toUpperCase());
const isApp = (name: string): boolean => name.startsWith("app");
const rangesOf = (names: readonly string[], range: string): Texts =>
  Object.fromEntries(names.map((name) => [name, range]));

/** The deps of each app and lib. Its code uses them all. */
type Graph = readonly (readonly [name: string, deps: readonly string[]])[];

const ONE_LIB: Graph = [
  ["app0", ["lib0"]],
  ["lib0", []],
];

function mixProject(graph: Graph): Texts {
  const files: Texts = { "uniform.yml": "name: mono_base\ndeps:\n  lib:\n" };
  for (const [name, deps] of graph) {
    const calls = deps.map((dep) => `  def ${dep}, do: ${camel(dep)}.run()\n`).join("");
    files[`lib/${name}/main.ex`] = `defmodule ${camel(name)} do\n  def run, do: :ok\n${calls}end\n`;
    if (isApp(name)) files[`lib/${name}/uniform.yml`] = `lib_deps: [${deps.join(", ")}]\n`;
    else files["uniform.yml"] += `    ${name}: { lib_deps: [${deps.join(", ")}] }\n`;
  }
  return files;
}

function workspace(graph: Graph): Texts {
  const files: Texts = {
    "package.json": json({ name: "mono", private: true, workspaces: ["packages/*"] }),
    "uniform.yml": "kind: workspaces\n",
  };
  for (const [name, deps] of graph) {
    const manifest = { name, version: "1.0.0", main: "main.js", dependencies: rangesOf(deps, "*") };
    files[`packages/${name}/package.json`] = json(manifest);
    files[`packages/${name}/main.js`] = `${deps.map((dep) => `import "${dep}";\n`).join("")}export {};\n`;
    if (isApp(name)) files[`packages/${name}/uniform.yml`] = "";
  }
  return files;
}

const PROJECTS = { mix: mixProject, workspace };

/** Each lib needs the one with the next name, which is the worst order for sorting them. */
const chain = (size: number): Graph => [
  ["app0", ["lib0"]],
  ...times(size, (i) => [`lib${i}`, i + 1 < size ? [`lib${i + 1}`] : []] as const),
];
const wide = (size: number): Graph => [
  ["app0", times(size, (i) => `lib${i}`)],
  ...times(size, (i) => [`lib${i}`, i > 0 ? ["lib0"] : []] as const),
];
const manyApps = (size: number): Graph => [...times(size, (i) => [`app${i}`, ["lib0"]] as const), ["lib0", []]];

function fenced(kind: Kind, size: number): Texts {
  const blocks = lines(size, (i) => {
    const fence = i % 2 === 0 ? "uniform:lib:lib0" : "uniform:remove";
    const [comment, code] = kind === "mix" ? ["#", `def f${i}, do: ${i}`] : ["//", `export const f${i} = ${i};`];
    return `${comment} ${fence}\n${code}\n${comment} /${fence}\n`;
  });
  return {
    ...PROJECTS[kind](ONE_LIB),
    [SOURCES[kind].app]: kind === "mix" ? `defmodule App0 do\n${blocks}end\n` : blocks,
  };
}

/** Each file comes by a rule of its own, another rule edits it, and a third moves it. */
function ruled(kind: Kind, size: number): Texts {
  const files = PROJECTS[kind](ONE_LIB);
  files["uniform.yml"] += `base_files:\n${lines(size, (i) => `  - file: notes/${i}.txt\n`)}`;
  files["uniform.yml"] += `modify:\n${lines(size, (i) => `  - { files: notes/${i}.txt, replace: old, with: new }\n`)}`;
  files["uniform.yml"] += `target_path:\n${lines(size, (i) => `  - { from: notes/${i}.txt, to: docs/${i}.txt }\n`)}`;
  return { ...files, ...Object.fromEntries(times(size, (i) => [`notes/${i}.txt`, `old ${i}\n`])) };
}

/** The packages of a lock are two chains, and the app needs the one that starts at `pkg0`. */
const nextOf = (index: number, size: number): string[] => (index + 2 < size ? [`pkg${index + 2}`] : []);

function mixLock(size: number): Texts {
  const needs = (i: number): string[] =>
    nextOf(i, size).map((name) => `{:${name}, "~> 1.0", [hex: :${name}, optional: false]}`);
  return {
    ...mixProject(ONE_LIB),
    "lib/app0/uniform.yml": "lib_deps: [lib0]\nmix_deps: [pkg0]\n",
    "mix.exs": `defmodule MonoBase.MixProject do
  use Mix.Project
  def project, do: [app: :mono_base, deps: [{:pkg0, "~> 1.0"}, {:pkg1, "~> 1.0"}]]
end
`,
    "mix.lock": `%{\n${lines(size, (i) => `  "pkg${i}": {:hex, :pkg${i}, "1.0.0", "0", [:mix], [${needs(i)}], "hexpm", "0"},\n`)}}\n`,
  };
}

function withLock(lock: Texts): Texts {
  const manifest = (index: number): string =>
    json({ name: `app${index}`, version: "1.0.0", dependencies: { [`pkg${index}`]: "1.0.0" } });
  const files = workspace([
    ["app0", []],
    ["app1", []],
  ]);
  return { ...files, "packages/app0/package.json": manifest(0), "packages/app1/package.json": manifest(1), ...lock };
}

function npmLock(size: number): Texts {
  const entries = [
    ["", { name: "mono", workspaces: ["packages/*"] }],
    ...times(2, (i) => [`node_modules/app${i}`, { resolved: `packages/app${i}`, link: true }]),
    ...times(size, (i) => [
      `node_modules/pkg${i}`,
      { version: "1.0.0", dependencies: rangesOf(nextOf(i, size), "1.0.0") },
    ]),
    ...times(2, (i) => [`packages/app${i}`, { version: "1.0.0", dependencies: { [`pkg${i}`]: "1.0.0" } }]),
  ];
  return withLock({
    "package-lock.json": json({ name: "mono", lockfileVersion: 3, packages: Object.fromEntries(entries) }),
  });
}

function pnpmLock(size: number): Texts {
  const importer = (i: number): string =>
    `  packages/app${i}:\n    dependencies:\n      pkg${i}:\n        specifier: 1.0.0\n        version: 1.0.0\n`;
  const snapshot = (i: number): string =>
    `  pkg${i}@1.0.0:${nextOf(i, size).map((name) => `\n    dependencies:\n      ${name}: 1.0.0`)[0] ?? " {}"}\n`;
  const packages = lines(size, (i) => `  pkg${i}@1.0.0:\n    resolution: {integrity: sha512-0}\n`);
  return withLock({
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
    "pnpm-lock.yaml": `lockfileVersion: '9.0'\nimporters:\n  .: {}\n${lines(2, importer)}packages:\n${packages}snapshots:\n${lines(size, snapshot)}`,
  });
}

function yarnLock(size: number): Texts {
  const entry = (i: number): string =>
    `\npkg${i}@1.0.0:\n  version "1.0.0"\n${nextOf(i, size).map((name) => `  dependencies:\n    ${name} "1.0.0"\n`)}`;
  return withLock({ "yarn.lock": `# yarn lockfile v1\n\n${lines(size, entry)}` });
}

const MAIN: readonly ShapeCommand[] = ["check", "eject", "affected"];

function shapesOf(kind: Kind): Shape[] {
  const project = PROJECTS[kind];
  return [
    { name: "libs in a chain", kind, size: 200, commands: [...MAIN, "graph"], files: (size) => project(chain(size)) },
    { name: "libs side by side", kind, size: 200, commands: ["check"], files: (size) => project(wide(size)) },
    { name: "fences in one file", kind, size: 1000, commands: ["check", "blame"], files: (size) => fenced(kind, size) },
    { name: "apps", kind, size: 100, commands: MAIN, files: (size) => project(manyApps(size)) },
  ];
}

export const SHAPES: readonly Shape[] = [
  ...shapesOf("mix"),
  ...shapesOf("workspace"),
  {
    name: "files with rules of their own",
    kind: "mix",
    size: 200,
    commands: MAIN,
    files: (size) => ruled("mix", size),
  },
  {
    name: "commits",
    kind: "mix",
    size: 200,
    commands: ["affected", "sync"],
    files: () => mixProject(ONE_LIB),
    commits: (size) => size,
  },
  { name: "packages in mix.lock", kind: "mix", size: 300, commands: ["eject"], files: mixLock },
  { name: "packages in npm's lock", kind: "workspace", size: 2000, commands: ["eject"], files: npmLock },
  { name: "packages in pnpm's lock", kind: "workspace", size: 2000, commands: ["eject"], files: pnpmLock },
  { name: "packages in Yarn's lock", kind: "workspace", size: 2000, commands: ["eject"], files: yarnLock },
];
