/** liquidjs, made strict: left alone it prints nothing for a typo and takes `a contians "b"` as true. */
import {
  AssignTag,
  Context,
  defaultOperators,
  Liquid,
  type Operators,
  ParseError,
  type Template,
  type Token,
  TypeGuards,
  toValueSync,
  Value,
} from "liquidjs";
import { LIMITS } from "../../support/limits.ts";
import type { App } from "../model.ts";

/** An ejection depends on the snapshot alone: not on the disk, the clock or chance. */
const IMPURE_TAGS = ["include", "render", "layout"];
const IMPURE_FILTERS = /^(date.*|sample)$/;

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
    operators: { ...defaultOperators, ...orderingOperators() },
  });
  liquid.registerTag("assign", StrictAssignTag);
  for (const tag of IMPURE_TAGS) delete liquid.tags[tag];
  for (const filter of Object.keys(liquid.filters)) if (IMPURE_FILTERS.test(filter)) liquid.unregisterFilter(filter);
  return liquid;
}

/** A missing value is neither less nor more than anything. JavaScript would take it as 0. */
function orderingOperators(): Operators {
  type Compare = (left: unknown, right: unknown, context: Context) => boolean;
  const guarded = (name: string): Compare => {
    const compare = defaultOperators[name] as Compare;
    return (left, right, context) => left !== null && right !== null && compare(left, right, context);
  };
  return Object.fromEntries(["<", "<=", ">", ">="].map((name) => [name, guarded(name)]));
}

class AppContext extends Context {
  private readonly extra: object;

  constructor(liquid: Liquid, app: App) {
    const extra = Object.fromEntries([...app.extra].map(([key, value]) => [key, value.data]));
    const scope = { app: { name: app.name, lib_deps: app.libDeps, mix_deps: app.mixDeps, extra } };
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

function checkExpressions(templates: readonly Template[]): void {
  for (const template of templates) {
    for (const value of template.arguments?.() ?? []) {
      if (value instanceof Value) checkOperandsAlternate(value.initial.postfix);
    }
    if (template.children) checkExpressions(toValueSync(template.children(false, true)));
  }
}

function checkOperandsAlternate(postfix: readonly Token[]): void {
  const tokens = postfix.toSorted((a, b) => a.begin - b.begin);
  let wantsOperand = true;
  for (const token of tokens) {
    const isOperator = TypeGuards.isOperatorToken(token);
    const standsForOperand: boolean = !isOperator || token.getText() === "not";
    if (standsForOperand !== wantsOperand) {
      const expected = wantsOperand ? "a value" : "an operator, such as == or contains,";
      throw new ParseError(new Error(`expected ${expected} but found ${token.getText()}`), token);
    }
    wantsOperand = isOperator;
  }
  const last = tokens.at(-1);
  if (last && wantsOperand) throw new ParseError(new Error(`expected a value after ${last.getText()}`), last);
}
