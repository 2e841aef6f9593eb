/** What is known of the usual tools: the packages that bring their commands, and the settings that they find. */

const CODE = "{js,cjs,mjs,ts,cts,mts}";
const RC = "{,.json,.jsonc,.json5,.yml,.yaml,.toml,.js,.cjs,.mjs,.ts}";

interface Settings {
  readonly commands: readonly string[];
  /** A glob from the folder in which the tool runs. */
  readonly files: string;
  /** Editors and other tools read it too, and look for it in the folders above. */
  readonly isGeneral: boolean;
}

const general = (commands: string, files: string): Settings => ({
  commands: commands.match(/\S+/g) ?? [],
  files,
  isGeneral: true,
});
const local = (commands: string, files: string): Settings => ({ ...general(commands, files), isGeneral: false });

export const TOOL_SETTINGS: readonly Settings[] = [
  general("", "{.nvmrc,.node-version,.bun-version,.tool-versions,.editorconfig,.watchmanconfig}"),
  general("", `{.browserslistrc,.swcrc,jsconfig.json,tsconfig.base.json,postcss.config.${CODE},.postcssrc${RC}}`),
  general("", "{.eslintignore,.prettierignore,.stylelintignore}"),
  general("tsc tsgo vue-tsc", "tsconfig.json"),
  general("eslint", `{eslint.config.${CODE},.eslintrc${RC}}`),
  general("prettier", `{prettier.config.${CODE},.prettierrc${RC}}`),
  general("stylelint", `{stylelint.config.${CODE},.stylelintrc${RC}}`),
  general("biome", "biome.{json,jsonc}"),
  general("oxlint", ".oxlintrc.json"),
  general("oxfmt", ".oxfmtrc.{json,jsonc}"),
  general("babel preconstruct", `{babel.config.{json,${CODE}},.babelrc${RC}}`),
  general("vitest", `vitest.{config,workspace}.{json,${CODE}}`),
  general("mocha", `.mocharc${RC}`),
  general("nx", "nx.json"),
  general("lerna", "lerna.json"),
  local("jest", `jest.config.{json,${CODE}}`),
  local("husky", ".husky/*"),
  local("lint-staged", `{lint-staged.config.${CODE},.lintstagedrc${RC}}`),
  local("commitlint", `{commitlint.config.${CODE},.commitlintrc${RC}}`),
  local("lefthook", "{,.}lefthook.{yml,yaml}"),
  local("changeset", ".changeset/config.json"),
  ...["vite", "rollup", "rolldown", "webpack", "tsup", "tsdown", "playwright"].map((name) =>
    local(name, `${name}.config.${CODE}`),
  ),
];

/** Any other command is taken to have its package's name. */
const PACKAGES = new Map(
  Object.entries({
    tsc: "typescript",
    tsgo: "@typescript/native-preview",
    babel: "@babel/cli",
    biome: "@biomejs/biome",
    changeset: "@changesets/cli",
    commitlint: "@commitlint/cli",
    manypkg: "@manypkg/cli",
    preconstruct: "@preconstruct/cli",
    "api-extractor": "@microsoft/api-extractor",
    attw: "@arethetypeswrong/cli",
    dotenv: "dotenv-cli",
    del: "del-cli",
    postcss: "postcss-cli",
    nest: "@nestjs/cli",
    ng: "@angular/cli",
    swc: "@swc/cli",
    nuxi: "nuxt",
    remix: "@remix-run/dev",
    "react-router": "@react-router/dev",
    "svelte-kit": "@sveltejs/kit",
    "svelte-package": "@sveltejs/package",
    docusaurus: "@docusaurus/core",
    "vue-cli-service": "@vue/cli-service",
    "graphql-codegen": "@graphql-codegen/cli",
    "run-s": "npm-run-all",
    "run-p": "npm-run-all",
  }),
);

export function isKnownCommand(word: string): boolean {
  return PACKAGES.has(word) || TOOL_SETTINGS.some(({ commands }) => commands.includes(word));
}

export function packageOfCommand(command: string): string {
  return PACKAGES.get(command) ?? command;
}
