/** Turns OpenAPI's schemas into validators that also refuse a field that GitHub does not describe. */
import { Ajv2019, type ValidateFunction } from "ajv/dist/2019.js";
import { remember } from "../../src/support/collections.ts";

export interface Schema {
  readonly $ref?: string;
  readonly nullable?: boolean;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly required?: readonly string[];
  readonly type?: string;
}

const KEPT = /^(type|enum|pattern|format|(min|max)(imum|Length|Items|Properties))$/;
const FORMATS = { "date-time": /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/, uri: URL.canParse };

export class Validators {
  private readonly ajv = new Ajv2019({ strict: false, logger: false, formats: FORMATS });
  private readonly compiled = new Map<Schema, ValidateFunction>();

  constructor(
    private readonly resolve: (schema: Schema) => Schema,
    /** The fake leaves out the fields that nobody reads. */
    private readonly allowsOmissions: boolean,
  ) {}

  faultsOf(value: unknown, schema: Schema): string[] {
    const validate = remember(this.compiled, schema, () => this.ajv.compile(this.closed(schema, [])));
    if (validate(value)) return [];
    const faults = (validate.errors ?? []).filter(
      ({ keyword, params }) => keyword !== "anyOf" && params.type !== "null",
    );
    return faults.map(({ instancePath, message, params }) =>
      params.unevaluatedProperty
        ? `${instancePath}/${params.unevaluatedProperty} is not a field that GitHub describes`
        : `${instancePath || "/"} ${message}`,
    );
  }

  private closed(schema: Schema, within: readonly Schema[]): object {
    return { ...this.converted(schema, within), ...(this.listsFields(schema) && { unevaluatedProperties: false }) };
  }

  private converted(given: Schema, within: readonly Schema[]): object {
    const schema = this.resolve(given);
    if (within.includes(schema)) return { additionalProperties: true };
    const inner = [...within, schema];
    const { properties, additionalProperties: others, items, allOf, anyOf, oneOf, required, nullable } = schema;
    // GitHub's alternatives often overlap, so `oneOf` cannot be taken at its word.
    const choices = [anyOf, oneOf].flatMap((parts) =>
      parts ? { anyOf: parts.map((part) => this.converted(part, inner)) } : [],
    );
    const parts = [...(allOf ?? []).map((part) => this.converted(part, inner)), ...choices];
    const fields = Object.entries(properties ?? {}).map(([name, field]) => [name, this.closed(field, inner)]);
    const converted = {
      ...Object.fromEntries(Object.entries(schema).filter(([keyword]) => KEPT.test(keyword))),
      ...(properties && { properties: Object.fromEntries(fields) }),
      ...(others && { additionalProperties: others === true || this.closed(others, inner) }),
      ...(items && { items: this.closed(items, inner) }),
      ...(parts.length > 0 && { allOf: parts }),
      ...(required && !this.allowsOmissions && { required }),
    };
    return nullable || given.nullable ? { anyOf: [{ type: "null" }, converted] } : converted;
  }

  private listsFields(given: Schema): boolean {
    const { properties = {}, allOf = [], anyOf = [], oneOf = [] } = this.resolve(given);
    return Object.keys(properties).length > 0 || [...allOf, ...anyOf, ...oneOf].some((part) => this.listsFields(part));
  }
}
