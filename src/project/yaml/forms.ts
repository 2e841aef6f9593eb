/**
 * The forms that YAML values may take. Each accepts the spellings that can only mean one thing.
 * zod cannot see into a preprocessor, so `form` tells scripts/schemas.ts what it lets through.
 */
import * as z from "zod";
import type { Data } from "../model.ts";

export const FLAG_WORDS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

/** The words of YAML 1.1, which many people still write, and quoted booleans. */
function asFlag(value: unknown): unknown {
  return typeof value === "string" && Object.hasOwn(FLAG_WORDS, value.toLowerCase())
    ? FLAG_WORDS[value.toLowerCase()]
    : value;
}

function asText(value: unknown): unknown {
  return typeof value === "number" || typeof value === "boolean" ? String(value) : value;
}

export function withoutColon(name: string): string {
  return name.replace(/^:/, "");
}

export function withFlagWords<Value extends z.ZodType>(value: Value): z.ZodType<z.output<Value>> {
  return z.preprocess(asFlag, value).meta({ form: "flag" });
}

export const flag = withFlagWords(z.boolean());
export const text = z.preprocess(asText, z.string()).meta({ form: "text" });
export const filledText = z
  .preprocess(asText, z.string().min(1, "expected text, but it is empty"))
  .meta({ form: "text" });
/** `money` or, as in Elixir, `:money`. */
export const name = filledText.transform(withoutColon);
export const data = z.unknown() as z.ZodType<Data>;

export const permissions = z
  .preprocess(
    asText,
    z
      .string()
      .regex(/^(0o?)?[0-7]{3}$/, "expected three octal digits, such as 755")
      .transform((digits) => Number.parseInt(digits.slice(-3), 8)),
  )
  .meta({ form: "digits", maximum: 777 });

export const blobId = z
  .preprocess(
    asText,
    z.string().regex(/^[0-9a-f]{7,40}$/, "expected a blob id, as `git rev-parse HEAD:path` prints it"),
  )
  .meta({ form: "digits" });

/** One value counts as a list of one. */
export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item)).meta({ form: "list" });
}

/** A map with names of the user's choosing. */
export function byName<Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> {
  return z.record(z.string(), value);
}

/** A map with known keys. An empty key counts as absent, unless its form gives `null` a meaning. */
export function section<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const takesNull = (key: string): boolean => !Object.hasOwn(shape, key) || shape[key]?.meta()?.keepsNull === true;
  const dropEmptyKeys = (value: unknown): unknown => {
    if (value === null) return {};
    if (typeof value !== "object" || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).filter(([key, child]) => child !== null || takesNull(key)));
  };
  // The message of an unknown key lists the right ones, which only this place knows.
  const error = (issue: z.core.$ZodRawIssue): string | undefined =>
    issue.code === "unrecognized_keys" ? keys.join(", ") : undefined;
  return z.preprocess(dropEmptyKeys, z.strictObject(shape, { error })).meta({ form: "section" }) as z.ZodType<
    z.output<z.ZodObject<Shape>>
  >;
}

/** For a key that would widen a rule if its being empty were taken for its absence. */
export function neverEmpty<Value extends z.ZodType>(value: Value): z.ZodOptional<Value> {
  return value.optional().meta({ keepsNull: true });
}

/** `null` takes back what an earlier layer set. */
export function removable<Value extends z.ZodType>(value: Value): z.ZodOptional<z.ZodNullable<Value>> {
  return value.nullable().optional().meta({ keepsNull: true });
}
