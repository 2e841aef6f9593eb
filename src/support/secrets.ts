/** Variables that carry a token, or that would point a child's git at another repository. */
const WITHHELD =
  /^(GITHUB_TOKEN|GH_TOKEN|GH_ENTERPRISE_TOKEN|GITHUB_ENTERPRISE_TOKEN|UNIFORM_EJECT_SIGNING_KEY|INPUT_.*|ACTIONS_.*TOKEN.*|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX))$/i;

/** No real token is shorter, and hiding a placeholder such as "x" would garble every message. */
const SHORTEST_SECRET = 6;

const secrets = new Set<string>();
for (const name of ["GITHUB_TOKEN", "GH_TOKEN"]) registerSecret(process.env[name] ?? "");

/** Keeps `secret` out of children's environments and out of all text that passes through `redact`. */
export function registerSecret(secret: string): void {
  if (secret.length >= SHORTEST_SECRET) secrets.add(secret);
}

/** Hides registered secrets, and the credentials of any URL. */
export function redact(text: string): string {
  let safe = text.replace(/\b(https?:\/\/)[^\s/@]+@/gi, "$1***@");
  for (const secret of secrets) safe = safe.replaceAll(secret, "***");
  return safe;
}

/** Our environment as a child process may see it. */
export function childEnvironment(): Record<string, string> {
  const environment: Record<string, string> = {};
  for (const [name, value = ""] of Object.entries(process.env)) {
    if (!WITHHELD.test(name) && ![...secrets].some((secret) => value.includes(secret))) environment[name] = value;
  }
  // git refuses to start if half of a numbered setting is missing.
  for (let index = 0; `GIT_CONFIG_KEY_${index}` in process.env; index++) {
    const [key, value] = [`GIT_CONFIG_KEY_${index}`, `GIT_CONFIG_VALUE_${index}`];
    if (!(key in environment && value in environment))
      Object.assign(environment, { [key]: "uniform-eject.withheld", [value]: "" });
  }
  return environment;
}
