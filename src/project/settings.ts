import { isDeepStrictEqual } from "node:util";
import { configError, ErrorCollector, formatLocation, type Location } from "../support/problem.ts";
import { isDataMap } from "./extra.ts";
import type { Data, Extra, ExtraValue, Setting } from "./model.ts";
import { numberOf } from "./numbers.ts";

const TYPES: Record<NonNullable<Setting["type"]>, { readonly name: string; readonly test: (data: Data) => boolean }> = {
  string: { name: "a string", test: (data) => typeof data === "string" },
  boolean: { name: "a boolean (true or false)", test: (data) => typeof data === "boolean" },
  integer: { name: "an integer", test: Number.isInteger },
  number: { name: "a number", test: (data) => numberOf(data) !== undefined },
  list: { name: "a list", test: Array.isArray },
  map: { name: "a map", test: isDataMap },
};

export function defaultsOf(settings: readonly Setting[]): Extra {
  return new Map(settings.flatMap((setting) => (setting.default ? [[setting.name, setting.default] as const] : [])));
}

/** `manifest` is where a missing value should go. */
export function checkSettings(settings: readonly Setting[], extra: Extra, manifest: Location): void {
  const errors = new ErrorCollector();
  for (const setting of settings) {
    const value = extra.get(setting.name);
    if (value && value.data !== null) errors.attempt(() => checkValue(setting, value));
    else if (setting.required) {
      const hint = `give it under extra. ${declaration(setting)}`;
      errors.add(configError(`the required setting "${setting.name}" has no value`, { location: manifest, hint }));
    }
  }
  errors.throwIfAny();
}

export function checkValue(setting: Setting, { data, location }: ExtraValue): void {
  const fail = (expected: string): never => {
    const hint = `change the value. ${declaration(setting)}`;
    throw configError(`the setting "${setting.name}" must be ${expected}, but is ${JSON.stringify(data)}`, {
      location,
      hint,
    });
  };
  const comparable = (value: Data): unknown => (setting.type === "number" ? numberOf(value) : value);
  if (setting.type && !TYPES[setting.type].test(data)) fail(TYPES[setting.type].name);
  if (setting.oneOf && !setting.oneOf.some((allowed) => isDeepStrictEqual(comparable(allowed), comparable(data)))) {
    fail(`one of ${setting.oneOf.map((allowed) => JSON.stringify(allowed)).join(", ")}`);
  }
}

function declaration({ location, description }: Setting): string {
  return `It is declared at ${formatLocation(location)}${description ? `: ${description}` : "."}`;
}
