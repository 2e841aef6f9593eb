import { isDeepStrictEqual } from "node:util";
import {
  buildClientSchema,
  type DocumentNode,
  executeSync,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  getOperationAST,
  getVariableValues,
  type IntrospectionQuery,
  NoDeprecatedCustomRule,
  parse,
  specifiedRules,
  validate,
} from "graphql";
import type { Description, Exchange } from "./exchange.ts";

type Fields = Record<string, unknown>;

interface Request {
  readonly query: string;
  readonly variables?: Fields;
}

interface Answer {
  readonly data?: Fields | null;
  readonly errors?: readonly { readonly message?: unknown }[];
}

const byAlias: GraphQLFieldResolver<Fields, unknown> = (parent, _arguments, _context, { path }) => parent[path.key];

export class GraphqlDescription implements Description {
  private readonly schema: GraphQLSchema;

  constructor(introspection: IntrospectionQuery) {
    this.schema = buildClientSchema(introspection, { assumeValid: true });
  }

  nameOf({ body }: Exchange): string {
    return `GraphQL ${/\{\s*(\w+)/.exec((body as Request).query)?.[1]}`;
  }

  judgeRequest({ body }: Exchange): string[] {
    const { query, variables = {} } = body as Request;
    let document: DocumentNode;
    try {
      document = parse(query);
    } catch (error) {
      return [(error as Error).message];
    }
    const faults = validate(this.schema, document, [...specifiedRules, NoDeprecatedCustomRule]);
    const definitions = getOperationAST(document)?.variableDefinitions ?? [];
    const found = faults.length > 0 ? faults : getVariableValues(this.schema, definitions, variables).errors;
    return (found ?? []).map(({ message }) => message);
  }

  /** Runs the query on the answer itself. A right answer comes out as it went in. */
  judgeAnswer(exchange: Exchange): string[] {
    if (exchange.status !== 200) return [];
    const { data, errors = [] } = exchange.answer as Answer;
    if (errors.some(({ message }) => typeof message !== "string")) return ["an error has no message"];
    if (!data) return errors.length > 0 ? [] : ["there is neither data nor an error"];
    if (this.judgeRequest(exchange).length > 0) return errors.length > 0 ? [] : ["an invalid query got no error"];
    const { query, variables: variableValues } = exchange.body as Request;
    const typeResolver: GraphQLTypeResolver<Fields, unknown> = (value, _context, _info, abstract) => {
      const names = this.schema.getPossibleTypes(abstract).map(({ name }) => name);
      return (value.__typename as string) ?? names.find((name) => new RegExp(`on ${name}\\b`).test(query)) ?? names[0];
    };
    const run = { schema: this.schema, document: parse(query), rootValue: data, variableValues };
    const result = executeSync({ ...run, fieldResolver: byAlias, typeResolver });
    if (result.errors) return result.errors.map(({ message }) => message);
    const expected = JSON.stringify(result.data);
    return isDeepStrictEqual(JSON.parse(expected), data) ? [] : [`the query asks for data of the shape ${expected}`];
  }
}
