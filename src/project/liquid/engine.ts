/** liquidjs, made strict: left alone it prints nothing for a typo and takes `a contians "b"` as true. */

import { AssignTag, Context, Drop, defaultOperators, Liquid, type Operators, type Template, Value } from "liquidjs";
import { LIMITS } from "../../support/limits.ts";
import type { App } from "../model.ts";
import { numberOf } from "../numbers.ts";
import { guardConditions, guardedLogic, refuseWordForFalse } from "./conditions.ts";
import { checkExpressions } from "./expressions.ts";

/** An ejection depends on the snapshot alone: not on the disk, the clock or chance. */
const IMPURE_TAGS = ["include", "render", "layout"];
const IMPURE_FILTERS = /^(date.*|sample)$/;

const NAME_A_KEY = "Name one of its keys, as in app.name.underscore, .hyphen or .camel";

let engine: Liquid | undefined;

export function parseLiquid(text: string): Template[] {
  engine ??= createEngine();
  const templates = engine.parse(text);
  checkExpressions(templates);
  return templates;
}

export function renderLiquid(templates: Template[], app: App): string {
  engine ??= createEngine();
  return engine.renderSync(templates, new AppContext(engine, app));
}

function createEngine(): Liquid {
  const liquid = new Liquid({
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    // Without a locale, liquidjs loads the system's, which slows every start.
    locale: "en-US",
    memoryLimit: LIMITS.textBytes,
    operators: { ...defaultOperators, ...guardedLogic(defaultOperators), ...comparisons() },
    outputEscape: (value: unknown) => {
      if ([value].flat().some(isMap)) throw new Error(`a map cannot be printed. ${NAME_A_KEY}`);
      // liquidjs turns whatever it is handed into text.
      return value as string;
    },
  });
  liquid.registerTag("assign", StrictAssignTag);
  guardConditions(liquid);
  for (const tag of IMPURE_TAGS) delete liquid.tags[tag];
  for (const filter of Object.keys(liquid.filters)) if (IMPURE_FILTERS.test(filter)) liquid.unregisterFilter(filter);
  return liquid;
}

function comparisons(): Operators {
  type Compare = (left: unknown, right: unknown, context: Context) => boolean;
  const strict = (name: string): Compare => {
    const compare = defaultOperators[name] as Compare;
    const orders = /[<>]/.test(name);
    return (left, right, context) => {
      const sides = [left, right];
      if (sides.some(isMap) && sides.some((side) => typeof side === "string"))
        throw new Error(`a map is compared with text. ${NAME_A_KEY}`);
      if (sides.some((side) => typeof side === "boolean")) sides.forEach(refuseWordForFalse);
      // A missing value is neither less nor more than anything. JavaScript would take it as 0.
      if (orders && sides.includes(null)) return false;
      const [a, b] = sides.map(numberOf);
      const isNumeric =
        a !== undefined && b !== undefined && (orders || sides.some((side) => typeof side === "number"));
      return isNumeric ? compare(a, b, context) : compare(left, right, context);
    };
  };
  return Object.fromEntries(["==", "!=", "<", "<=", ">", ">="].map((name) => [name, strict(name)]));
}

function isMap(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Drop);
}

class AppContext extends Context {
  private readonly extra: object;

  constructor(liquid: Liquid, app: App) {
    const extra = Object.fromEntries([...app.extra].map(([key, value]) => [key, value.data]));
    const scope = { app: { id: app.id, name: app.name, lib_deps: app.libDeps, mix_deps: app.packageDeps, extra } };
    super(scope, liquid.options, { sync: true }, { liquid });
    this.extra = extra;
  }

  /** Conditions forgive the library's own error for an undefined value. Only `app.extra` deserves that. */
  override _get(path: Parameters<Context["_get"]>[0]): ReturnType<Context["_get"]> {
    try {
      return super._get(path);
    } catch (error) {
      // A variable that exists, such as a loop's, holds a part of `app.extra` when it has keys at all.
      const isUnderExtra = path[0] === "app" ? path[1] === "extra" : String(path[0]) in this.getAll();
      throw isUnderExtra ? error : new Error((error as Error).message);
    }
  }

  /** `app.extra.size` is a setting that is missing, not the number of settings. */
  override readProperty(...[owner, key]: Parameters<Context["readProperty"]>): unknown {
    return owner === this.extra && !Object.hasOwn(owner, String(key)) ? undefined : super.readProperty(owner, key);
  }
}

/** `lenientIf` also forgives `assign`, which is no test. */
class StrictAssignTag extends AssignTag {
  override *render(context: Context): Generator<unknown, void, unknown> {
    for (const value of this.arguments()) if (value instanceof Value) yield value.value(context, false);
    yield* super.render(context);
  }
}
