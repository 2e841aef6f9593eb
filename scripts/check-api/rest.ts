import type { Description, Exchange } from "./exchange.ts";
import { type Schema, Validators } from "./json-schema.ts";

interface Message {
  readonly $ref?: string;
  readonly required?: boolean;
  readonly content?: { readonly "application/json"?: { readonly schema: Schema } };
}

interface Parameter {
  readonly $ref?: string;
  readonly name: string;
  readonly in: string;
  readonly required?: boolean;
  readonly schema: Schema;
}

interface Operation {
  readonly deprecated?: boolean;
  readonly parameters?: readonly Parameter[];
  readonly requestBody?: Message;
  readonly responses: Readonly<Record<string, Message>>;
}

export interface OpenApi {
  readonly paths: Readonly<Record<string, Readonly<Record<string, Operation>>>>;
  readonly components: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

interface Route {
  readonly name: string;
  readonly pattern: RegExp;
  readonly operation: Operation;
}

/** Any operation can give these, though the description lists them only here and there. */
const isCommonError = (status: number): boolean => [401, 403, 404, 422, 429].includes(status) || status >= 500;
/** GitHub's guide says that any request may be sent on, as it is for a repository that has moved. */
const REDIRECTS = [301, 307];
const BASIC_ERROR: Schema = { $ref: "#/components/schemas/basic-error" };
const VALIDATION_ERROR: Schema = { $ref: "#/components/schemas/validation-error" };
/** GitHub's errors carry `status` and, if they are of validation, `errors`, whichever shape is listed for them. */
const ANY_ERROR: Schema = { allOf: [BASIC_ERROR, VALIDATION_ERROR] };

export class RestDescription implements Description {
  private readonly routes: Route[];
  private readonly requests = new Validators((schema) => this.resolve(schema), false);
  private readonly answers = new Validators((schema) => this.resolve(schema), true);

  constructor(private readonly document: OpenApi) {
    // A fixed name wins over a parameter, as `/pulls/comments` does over `/pulls/{pull_number}`.
    const generality = ([template]: [string, unknown]): number => template.split("{").length;
    this.routes = Object.entries(document.paths)
      .sort((a, b) => generality(a) - generality(b))
      .flatMap(([template, operations]) =>
        Object.entries(operations).map(([verb, operation]) => {
          const name = `${verb.toUpperCase()} ${template}`;
          // Only the name of a ref or a file may hold slashes, and only at the end.
          const source = name.replace(/\{(ref|path)\}$/, "(.+)").replace(/\{[^}]+\}/g, "([^/]+)");
          return { name, operation, pattern: new RegExp(`^${source}$`) };
        }),
      );
  }

  nameOf(exchange: Exchange): string {
    return this.routeOf(exchange)?.name ?? `${exchange.method} ${exchange.path}`;
  }

  judgeRequest(exchange: Exchange): string[] {
    const route = this.routeOf(exchange);
    if (!route) return ["there is no such operation"];
    const { deprecated, requestBody } = route.operation;
    const faults = [...(deprecated ? ["the operation is deprecated"] : []), ...this.parameterFaults(route, exchange)];
    const { required, content } = this.resolve(requestBody ?? {});
    const schema = content?.["application/json"]?.schema;
    if (exchange.body === undefined) return required ? [...faults, "the body is missing"] : faults;
    return [...faults, ...(schema ? this.requests.faultsOf(exchange.body, schema) : ["the operation takes no body"])];
  }

  judgeAnswer(exchange: Exchange): string[] {
    const { status, answer } = exchange;
    if (status === undefined) return [];
    if (REDIRECTS.includes(status)) return this.answers.faultsOf(answer, BASIC_ERROR);
    const described = this.routeOf(exchange)?.operation.responses[status];
    if (!described && !isCommonError(status)) return [`the operation does not answer with status ${status}`];
    if (status >= 400) return this.answers.faultsOf(answer, ANY_ERROR);
    const schema = this.resolve(described ?? {}).content?.["application/json"]?.schema;
    if (schema) return this.answers.faultsOf(answer, schema);
    return answer === undefined ? [] : [`status ${status} has no body`];
  }

  private parameterFaults({ name, pattern, operation }: Route, { method, path, query }: Exchange): string[] {
    const values = pattern.exec(`${method} ${path}`)?.slice(1) ?? [];
    const inPath = [...name.matchAll(/\{([^}]+)\}/g)].map(([, key = ""], at) => [
      key,
      decodeURIComponent(values[at] ?? ""),
    ]);
    const given: Record<string, string> = { ...Object.fromEntries(inPath), ...query };
    const parameters = (operation.parameters ?? []).map((parameter) => this.resolve(parameter));
    const missing = parameters.filter((parameter) => parameter.required && !(parameter.name in given));
    const faults = Object.entries(given).flatMap(([key, text]) => {
      const schema = parameters.find((parameter) => parameter.name === key)?.schema;
      if (!schema) return `${key} is not a parameter of the operation`;
      const isText = this.resolve(schema).type === "string" || !/^(\d+|true|false)$/.test(text);
      return this.requests.faultsOf(isText ? text : JSON.parse(text), schema).map((fault) => key + fault.slice(1));
    });
    return [...missing.map((parameter) => `the parameter ${parameter.name} is missing`), ...faults];
  }

  private routeOf({ method, path }: Exchange): Route | undefined {
    return this.routes.find(({ pattern }) => pattern.test(`${method} ${path}`));
  }

  private resolve<Part extends { readonly $ref?: string }>(part: Part): Part {
    if (!part.$ref) return part;
    const [, , section = "", name = ""] = part.$ref.split("/");
    return this.resolve(this.document.components[section]?.[name] as Part);
  }
}
