import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/secrets.ts
var WITHHELD = /^(GITHUB_TOKEN|GH_TOKEN|GH_ENTERPRISE_TOKEN|GITHUB_ENTERPRISE_TOKEN|UNIFORM_EJECT_SIGNING_KEY|INPUT_.*|ACTIONS_.*TOKEN.*|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX))$/i;
var SHORTEST_SECRET = 6;
var secrets = /* @__PURE__ */ new Set();
for (const name of ["GITHUB_TOKEN", "GH_TOKEN"]) registerSecret(process.env[name] ?? "");
function registerSecret(secret) {
  if (secret.length >= SHORTEST_SECRET) secrets.add(secret);
}
function redact(text) {
  let safe = text.replace(/\b(https?:\/\/)[^\s/@]+@/gi, "$1***@");
  for (const secret of secrets) safe = safe.replaceAll(secret, "***");
  return safe;
}
function childEnvironment() {
  const environment = {};
  for (const [name, value = ""] of Object.entries(process.env)) {
    if (!WITHHELD.test(name) && ![...secrets].some((secret) => value.includes(secret))) environment[name] = value;
  }
  for (let index = 0; `GIT_CONFIG_KEY_${index}` in process.env; index++) {
    const [key, value] = [`GIT_CONFIG_KEY_${index}`, `GIT_CONFIG_VALUE_${index}`];
    if (!(key in environment && value in environment))
      Object.assign(environment, { [key]: "uniform-eject.withheld", [value]: "" });
  }
  return environment;
}

export {
  registerSecret,
  redact,
  childEnvironment
};
