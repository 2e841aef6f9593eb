/** The real package managers. `.ci/package-managers` installs them in the folder that MANAGERS names. */
import { join } from "node:path";
import { run } from "../support/cli.ts";

export interface Manager {
  title: string;
  family: "npm" | "pnpm" | "yarn" | "berry" | "bun";
  lock: string;
  program: string;
  install: string[];
  frozen: string[];
  /** Works the lock out again, which must change nothing. Bun would hoist anew, and pnpm 8 choose other peers. */
  rewrite?: string[];
}

const npm = (version: number): Manager => ({
  title: `npm, lock ${version}`,
  family: "npm",
  lock: "package-lock.json",
  program: "npm/bin/npm-cli.js",
  install: ["install", `--lockfile-version=${version}`],
  frozen: ["ci"],
  rewrite: ["install", "--package-lock-only"],
});

const pnpm = (version: number): Manager => ({
  title: `pnpm ${version}`,
  family: "pnpm",
  lock: "pnpm-lock.yaml",
  program: `pnpm${version}/bin/pnpm.cjs`,
  install: ["install", "--no-frozen-lockfile"],
  frozen: ["install", "--frozen-lockfile"],
  rewrite: ["install", "--lockfile-only", "--no-frozen-lockfile", "--no-prefer-frozen-lockfile"],
});

export const MANAGERS: Manager[] = [
  npm(3),
  npm(2),
  pnpm(10),
  { ...pnpm(8), rewrite: undefined },
  {
    title: "Yarn 1",
    family: "yarn",
    lock: "yarn.lock",
    program: "yarn1/bin/yarn.js",
    install: ["install"],
    frozen: ["install", "--frozen-lockfile"],
    rewrite: ["install", "--force"],
  },
  {
    title: "Yarn 4",
    family: "berry",
    lock: "yarn.lock",
    program: "@yarnpkg/cli-dist/bin/yarn.js",
    install: ["install", "--no-immutable"],
    frozen: ["install", "--immutable"],
    rewrite: ["install", "--no-immutable", "--mode=update-lockfile"],
  },
  {
    title: "Bun",
    family: "bun",
    lock: "bun.lock",
    program: `@oven/bun-${process.platform}-${process.arch.replace("arm64", "aarch64")}/bin/bun`,
    install: ["install"],
    frozen: ["install", "--frozen-lockfile"],
  },
];

/** Each case has a home of its own, since its registry has other packages under the same names. */
export async function runManager(manager: Manager, args: string[], folder: string, home: string, registry: string) {
  if (!process.env.MANAGERS) throw new Error("run the judges with .ci/package-managers");
  const program = join(process.env.MANAGERS, "node_modules", manager.program);
  const inherited = Object.keys(process.env).filter((name) => /^(npm|yarn|pnpm|bun)_/i.test(name));
  const own = {
    yarn: { YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: "true", YARN_CACHE_FOLDER: join(home, "cache") },
    berry: {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
      YARN_NODE_LINKER: "node-modules",
      YARN_ENABLE_TELEMETRY: "false",
      YARN_ENABLE_HARDENED_MODE: "false",
    },
    bun: { BUN_INSTALL_CACHE_DIR: join(home, "cache"), DO_NOT_TRACK: "1" },
  };
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...Object.fromEntries(["HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"].map((name) => [name, home])),
    npm_config_registry: registry,
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    npm_config_manage_package_manager_versions: "false",
    ...own[manager.family],
  };
  const { code, stdout, stderr } = await (manager.family === "bun"
    ? run(program, args, folder, env)
    : run(process.execPath, [program, ...args], folder, env));
  if (code !== 0) throw new Error(`${manager.title}: ${args.join(" ")} failed in ${folder}:\n${stdout}${stderr}`);
}
