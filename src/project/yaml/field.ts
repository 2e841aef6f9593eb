import type * as z from "zod";
import type { Blob } from "../../git/blob.ts";
import type { Snapshot } from "../../git/snapshot.ts";
import { remember } from "../../support/collections.ts";
import { configError, ErrorCollector, type Location, type UserError } from "../../support/problem.ts";
import { didYouMean } from "../../support/suggest.ts";
import { type KeyPath, YamlDocument } from "./document.ts";

type ItemOf<T> = NonNullable<T> extends readonly (infer Item)[] ? Item : never;
type ValueOf<T> = NonNullable<T>[keyof NonNullable<T>];

/** A validated value that knows where it was written. */
export class Field<T> {
  constructor(
    readonly value: T,
    private readonly document: YamlDocument,
    private readonly keys: KeyPath,
  ) {}

  get location(): Location {
    return this.document.valueAt(this.keys);
  }

  get keyLocation(): Location {
    return this.document.keyAt(this.keys);
  }

  /** The value of a key, if it is given. */
  get<Key extends keyof T>(key: Key): Field<NonNullable<T[Key]>> | undefined {
    const value = this.value[key];
    return value === undefined || value === null ? undefined : this.child(key, value);
  }

  /** The value of a key that the schema requires. */
  required<Key extends keyof T>(key: Key): Field<T[Key]> {
    return this.child(key, this.value[key]);
  }

  /** The items of the list under a key. */
  items<Key extends keyof T>(key: Key): Field<ItemOf<T[Key]>>[] {
    const list = this.required(key);
    return ((list.value ?? []) as ItemOf<T[Key]>[]).map((item, index) => list.child(index, item));
  }

  /** The entries of the map under a key. */
  entries<Key extends keyof T>(key: Key): [string, Field<ValueOf<T[Key]>>][] {
    const map = this.required(key);
    return Object.entries(map.value ?? {}).map(([name, value]) => [name, map.child(name, value as ValueOf<T[Key]>)]);
  }

  private child<Value>(key: PropertyKey, value: Value): Field<Value> {
    return new Field(value, this.document, [...this.keys, key]);
  }
}

/** Comparing two commits meets most configuration files twice. */
const validated = new WeakMap<Blob, Map<string, unknown>>();

export function readYamlFile<T>(snapshot: Snapshot, path: string, schema: z.ZodType<T>): Field<T> {
  const read = (): Field<T> =>
    validate(new YamlDocument(path, snapshot.readText(path).replace(/\r\n?/g, "\n")), schema);
  const blob = snapshot.resolve(path)?.blob;
  if (!blob) return read();
  return remember(
    remember(validated, blob, () => new Map<string, unknown>()),
    path,
    read,
  ) as Field<T>;
}

function validate<T>(document: YamlDocument, schema: z.ZodType<T>): Field<T> {
  const result = match(document, schema);
  const errors = new ErrorCollector();
  // A misspelt key also leaves the right one missing, and the misspelling is the better first word.
  const isUnknownKey = (issue: z.core.$ZodIssue): number => Number(issue.code === "unrecognized_keys");
  const issues = result.error?.issues.toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a)) ?? [];
  for (const issue of issues) {
    if (errors.isFull) break;
    if (issue.code !== "unrecognized_keys") errors.add(issueError(document, issue));
    else for (const key of issue.keys) if (!errors.isFull) errors.add(unknownKeyError(document, issue, key));
  }
  errors.throwIfAny();
  return new Field(result.data as T, document, []);
}

function match<T>({ data, path }: YamlDocument, schema: z.ZodType<T>): z.ZodSafeParseResult<T> {
  try {
    // Compiling a validator takes longer than interpreting it on files of this size.
    return schema.safeParse(data, { reportInput: true, jitless: true });
  } catch (error) {
    // zod passes a list's issues as the arguments of one call.
    if (!(error instanceof RangeError)) throw error;
    throw configError("the file has too many errors to list", {
      location: { path },
      hint: "try it with fewer entries first.",
    });
  }
}

const KIND_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  boolean: "true or false",
  number: "a number",
  array: "a list",
  object: "a map of keys",
  record: "a map of keys",
  null: "nothing",
};

function unknownKeyError(document: YamlDocument, { path, message: known }: z.core.$ZodIssue, key: string): UserError {
  const hint = didYouMean(key, known.split(", "), `The keys here are ${known}.`);
  return configError(`unknown key "${key}"`, { location: document.keyAt([...path, key]), hint });
}

function issueError(document: YamlDocument, issue: z.core.$ZodIssue): UserError {
  const key = issue.path.findLast((part) => typeof part === "string");
  const subject = key === undefined ? "the file" : `${issue.path.at(-1) === key ? "" : "an entry of "}"${key}"`;
  const location = document.valueAt(issue.path);
  if (issue.code === "invalid_value") {
    return configError(`${subject} cannot be ${JSON.stringify(issue.input)}`, {
      location,
      hint: `write one of: ${issue.values.join(", ")}.`,
    });
  }
  if (issue.code !== "invalid_type") return configError(`${subject}: ${issue.message}`, { location });
  if (issue.input === undefined)
    return configError(`${subject} is missing here`, { location, hint: `add the key ${subject} with a value.` });
  const found = issue.input === null ? "null" : Array.isArray(issue.input) ? "array" : typeof issue.input;
  const isFileRule = found === "string" && (key === "base_files" || key === "files");
  const quoting = issue.expected === "string" ? "put text that holds a colon, a bracket or a # in quotes." : undefined;
  const hint = isFileRule ? `write it as a rule: - file: ${issue.input}` : quoting;
  return configError(
    `${subject} must be ${KIND_NAMES[issue.expected] ?? issue.expected}, but is ${KIND_NAMES[found]}`,
    { location, hint },
  );
}
