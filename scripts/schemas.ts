/** Writes the JSON Schemas into `schemas/`, or into the folder given as the first argument. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { FLAG_WORDS } from "../src/project/yaml/forms.ts";
import { blueprintSchema, manifestSchema } from "../src/project/yaml/schema.ts";

interface Schema {
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
  readonly form?: keyof typeof WIDEN;
  readonly [keyword: string]: unknown;
}

/** For each form of src/project/yaml/forms.ts: from what it gives to all that it accepts. */
const WIDEN = {
  text: (schema: Schema): Schema => ({ ...schema, type: ["string", "number", "boolean"] }),
  // An editor hands over the number, not its spelling, so the pattern cannot be held against it.
  digits: (schema: Schema): Schema => ({ ...schema, type: ["string", "integer"], minimum: 0 }),
  flag: (schema: Schema): Schema => {
    const words = Object.keys(FLAG_WORDS).filter((word) => schema.enum?.includes(FLAG_WORDS[word]) ?? true);
    return { anyOf: [schema, { type: "string", pattern: `^(${words.map(inAnyCase).join("|")})$` }] };
  },
  list: (schema: Schema): Schema => ({ anyOf: [schema, schema.items ?? {}] }),
  section: (schema: Schema): Schema => {
    const properties = mapValues(schema.properties ?? {}, ({ keepsNull, ...value }, key) =>
      schema.required?.includes(key) || keepsNull ? value : orNull(value),
    );
    return schema.required?.length ? { ...schema, properties } : orNull({ ...schema, properties });
  },
};

function lenient({ form, description, keepsNull, ...strict }: Schema): Schema {
  const { anyOf, items, properties, definitions, additionalProperties: others } = strict;
  const schema = {
    ...strict,
    anyOf: anyOf?.map(lenient),
    items: items && lenient(items),
    properties: properties && mapValues(properties, lenient),
    additionalProperties: typeof others === "object" ? lenient(others) : others,
    definitions: definitions && mapValues(definitions, lenient),
  };
  return { description, keepsNull, ...(form ? WIDEN[form](schema) : schema) };
}

function orNull(schema: Schema): Schema {
  const { anyOf, type } = schema;
  if (anyOf) return { ...schema, anyOf: [...anyOf.filter((choice) => choice.type !== "null"), { type: "null" }] };
  if (type === undefined) return schema;
  return { ...schema, type: [...new Set([type, "null"].flat())], enum: schema.enum && [...schema.enum, null] };
}

/** JSON Schema's patterns have no flags. */
function inAnyCase(word: string): string {
  return word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

function mapValues(
  schemas: Readonly<Record<string, Schema>>,
  change: (schema: Schema, key: string) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, change(schema, key)]));
}

const folder = process.argv[2] ?? "schemas";
mkdirSync(folder, { recursive: true });
for (const [name, title, validator] of [
  ["uniform", "The Blueprint of a Base Project (uniform.yml)", blueprintSchema],
  ["manifest", "The manifest of an app (lib/<app>/uniform.yml)", manifestSchema],
] as const) {
  // Draft 7 is the one that all editors know.
  const { $schema, ...strict } = z.toJSONSchema(validator, { target: "draft-7", io: "input" });
  const schema = { $schema, title, ...lenient(strict as Schema) };
  writeFileSync(join(folder, `${name}.schema.json`), `${JSON.stringify(schema, null, 2)}\n`);
}
