/** What a string in a tool's settings asks for. Each tool has its own keys, so this goes by what they have in common. */
import { posix } from "node:path";
import type { Part } from "../../documents/document.ts";
import { isRelative, type Request } from "../request.ts";

const SETTINGS_FILE =
  /(?:^|\/)(?:[^/]+\.(?:config|conf|preset|workspace)(?:\.[\w-]+)?\.(?:[cm]?[jt]s|json)|\.[\w-]+rc(?:\.[\w.]+)?|(?:project|nx|biome|nest-cli|typedoc|api-extractor|wrangler|\.?knip)\.jsonc?|\.storybook\/main\.\w+)$/;
/** What is listed under these is written or passed over, or only feeds a cache. */
const UNREAD_KEY =
  /ignore|exclude|external|^out(?:dir|file|put|$)|^dest|cache|inputs$|^\$schema$|reportsDir|coverageDir|^(?:rules|files|cwd|commands?)$/i;
const EXTENDING_KEY = /^(?:extends|presets?|prettier)$/;
const LOADING_KEY = /^(?:setupFiles\w*|global(?:Setup|Teardown)|tsconfig|configFile|jestConfig|webpackConfig)$/i;
const PLUGIN_KEY = /^(?:plugins?|parser|transform|testEnvironment|addons|executor)$/;
const PLACEHOLDER = /^(?:<rootDir>|\{(projectRoot|workspaceRoot)\})\/(?=.)/;

export function isSettingsFile(path: string): boolean {
  return SETTINGS_FILE.test(path) && !/\.(?:npm|yarn|nvm|env|bash|zsh)rc(?:\.yml)?$/.test(path);
}

export function isUnread(keys: readonly string[]): boolean {
  return keys.some((key) => UNREAD_KEY.test(key));
}

/** `keys` lead to the string, from the outermost. */
export function settingRequests(file: string, keys: readonly string[], value: string, offset: number): Request[] {
  if (isUnread(keys) || !/^[^\s!]+$/.test(value)) return [];
  const key = keys.at(-1) ?? "";
  if (key === "implicitDependencies") return [{ form: "project", text: value, offset, strength: "needed" }];
  const isExtending = EXTENDING_KEY.test(key);
  const strength = isExtending || LOADING_KEY.test(key) ? "needed" : "likely";
  const [placeholder, anchor] = PLACEHOLDER.exec(value) ?? [];
  // Jest's `$1` stands for a part of the name that is imported.
  const text = (placeholder ? `./${value.slice(placeholder.length)}` : value).replace(/\$\d.*/, "");
  const isNx = /(?:^|\/)(?:project|nx)\.json$/.test(file);
  // Nx applies the root's `{projectRoot}` to each package.
  if (anchor === "projectRoot" && !file.includes("/")) return [];
  const start = anchor === "workspaceRoot" || (isNx && !anchor && !text.startsWith("../")) ? "root" : undefined;
  if (isRelative(text)) return [{ form: isExtending ? "extends" : "path", text, offset, strength, start }];
  if (isExtending || PLUGIN_KEY.test(key) || keys.at(-2) === "transform") {
    const isEslint = /eslintrc/.test(file) || keys[0] === "eslintConfig";
    const name = isEslint ? eslintPackage(key, text) : /[-/@]/.test(text) ? text.replace(/:.*/, "") : undefined;
    return name ? [{ form: isExtending ? "extends" : "module", text: name, offset, strength }] : [];
  }
  const isPath = !/^[/*]|:/.test(text) && (posix.extname(text) !== "" || (isNx && text.includes("/")));
  return isPath ? [{ form: "path", text, offset, strength, start }] : [];
}

/** For settings in JSON or YAML. */
export function requestsInSettings(file: string, part: Part, outer: readonly string[] = []): Request[] {
  const keys = typeof part.key === "string" && part.key !== "" ? [...outer, part.key] : outer;
  if (part.text !== undefined) return settingRequests(file, keys, part.text, part.valueSpan.start);
  return part.parts.flatMap((child) => requestsInSettings(file, child, keys));
}

/** The older form of ESLint's settings lets `eslint-config-` and `eslint-plugin-` be left out. */
function eslintPackage(key: string, written: string): string | undefined {
  if (written.startsWith("eslint:")) return undefined;
  if (key === "parser") return written;
  const isPlugin = key === "plugins" || written.startsWith("plugin:");
  const name = written.replace(/^plugin:(.*)\/[^/]*$/, "$1");
  const prefix = isPlugin ? "eslint-plugin" : "eslint-config";
  const [, scope = "", rest = ""] = /^(@[^/]+)?\/?(.*)/.exec(name) ?? [];
  const full = rest.startsWith(prefix) ? rest : rest === "" ? prefix : `${prefix}-${rest}`;
  return scope === "" ? full : `${scope}/${full}`;
}
