import type { Fields } from "./model.ts";

export const DEPENDENCY_FIELDS = [
  "peerDependencies",
  "dependencies",
  "optionalDependencies",
  "devDependencies",
] as const;

const NOTHING: Fields = Object.freeze({});

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The object at `keys`, or an empty one. */
export function fieldsAt(value: unknown, ...keys: readonly string[]): Fields {
  const found = valueAt(value, keys);
  return isFields(found) ? found : NOTHING;
}

export function valueAt(value: unknown, keys: readonly string[]): unknown {
  let found = value;
  for (const key of keys) found = isFields(found) && Object.hasOwn(found, key) ? found[key] : undefined;
  return found;
}

export function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** The names and ranges under one key of a manifest. */
export function rangesIn(manifest: Fields, field: string): [name: string, range: string][] {
  return Object.entries(fieldsAt(manifest, field)).map(([name, range]) => [name, String(range)]);
}

export function declares(manifest: Fields, name: string): boolean {
  return DEPENDENCY_FIELDS.some((field) => Object.hasOwn(fieldsAt(manifest, field), name));
}

/** `@scope/name@range` in its two parts. The range is empty if there is none. */
export function splitSpec(spec: string): [name: string, range: string] {
  const at = spec.indexOf("@", 1);
  return at === -1 ? [spec, ""] : [spec.slice(0, at), spec.slice(at + 1)];
}
