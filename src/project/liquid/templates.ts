import { LiquidError, type Template } from "liquidjs";
import { remember } from "../../support/collections.ts";
import { LIMITS, MEGABYTE, matchBeyond, tooMany, WORD_OR_SIGN, withinTimeLimit } from "../../support/limits.ts";
import { configError, forApp, type Location, locate, UserError } from "../../support/problem.ts";
import { didYouMean, lowerFirst } from "../../support/suggest.ts";
import type { App, PerApp, TemplateEngine } from "../model.ts";
import { parseLiquid, renderLiquid } from "./engine.ts";

const RAW_HINT = "Text that is not meant as Liquid goes between {% raw %} and {% endraw %}.";
const CONDITION_HINT = 'A condition reads like: app.extra.host == "fly" and app.lib_deps contains "ledger"';
const APP_VALUES = [
  "app.id",
  "app.name.underscore",
  "app.name.hyphen",
  "app.name.camel",
  "app.lib_deps",
  "app.mix_deps",
];

/** Where an error at `offset` in the Liquid text is to be shown. */
type Locator = (offset: number, length: number) => Location;

const parsed = new Map<string, Template[]>();

export function isLiquid(text: string): boolean {
  return /\{[{%]/.test(text);
}

/** A text of the configuration. Its syntax is checked now, its values for each app. */
export function liquidText(text: string, location: Location): PerApp<string> {
  return isLiquid(text) ? compile(text, () => location, RAW_HINT) : () => text;
}

export function liquidCondition(condition: string, location: Location): PerApp<boolean> {
  if (/\{[{%]|%\}/.test(condition)) {
    throw configError("a condition is written without {{ }} or {% %}", { location, hint: lowerFirst(CONDITION_HINT) });
  }
  const render = compile(`{% if ${condition} %}yes{% endif %}`, () => location, CONDITION_HINT);
  return (app) => render(app) === "yes";
}

export const LIQUID_TEMPLATES: TemplateEngine = {
  render: (path, text, app) => compile(text, (offset, length) => locate(path, text, offset, length), RAW_HINT)(app),
  tag: /\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}/,
  comment: /\{%-?\s*(?:#|comment\s*-?%\})/,
};

function parseWithinLimits(text: string, locator: Locator): Template[] {
  const beyond = matchBeyond(LIMITS.tags, /\{[{%]/g, text);
  if (beyond !== undefined) throw tooMany("tags", LIMITS.tags, locator(beyond, 2));
  const code = text.match(/\{[{%][\s\S]*?(?:[}%]\}|$)/g)?.join("") ?? "";
  if (matchBeyond(LIMITS.tokens, WORD_OR_SIGN, code) !== undefined)
    throw tooMany("tokens", LIMITS.tokens, locator(0, 1));
  return parseLiquid(text);
}

function compile(text: string, locator: Locator, advice: string): PerApp<string> {
  const explain = <T>(work: () => T, app?: App): T => {
    try {
      return work();
    } catch (error) {
      throw error instanceof UserError ? error : liquidError(error as Error, locator, advice, app);
    }
  };
  const templates = explain(() => remember(parsed, text, () => parseWithinLimits(text, locator)));
  // Only a loop can run long, and the watchdog costs more than most renderings.
  const mayLoop = /\b(for|tablerow)\b/.test(text);
  return (app) => {
    const render = (): string => explain(() => renderLiquid(templates, app), app);
    const output = mayLoop ? withinTimeLimit("the template", locator(0, 1), render) : render();
    if (output.length <= LIMITS.textBytes) return output;
    throw configError(`the template gives more than the limit of ${LIMITS.textBytes / MEGABYTE} MB`, {
      location: locator(0, 1),
    });
  };
}

function liquidError(error: Error, locator: Locator, advice: string, app: App | undefined): UserError {
  const location = LiquidError.is(error) ? locator(error.token.begin, error.token.size()) : locator(0, 1);
  const cause = error.message.replace(/, line:\d+, col:\d+$/, "");
  if (cause.startsWith("memory alloc limit")) {
    return configError(`the template builds more than the limit of ${LIMITS.textBytes / MEGABYTE} MB`, {
      location,
      hint: "look for a very long range, or a loop that makes a text longer in each round.",
    });
  }
  if (cause.startsWith("Maximum call stack")) {
    return configError("the Liquid is nested too deep to be read", {
      location,
      hint: "put fewer tags or brackets inside one another, and check that each tag has its end tag.",
    });
  }
  const missing = /^undefined variable: (.*)/.exec(cause)?.[1];
  if (missing === undefined || !app) return configError(`Liquid: ${cause}`, { location, hint: lowerFirst(advice) });
  const known = [...APP_VALUES, ...[...app.extra.keys()].map((key) => `app.extra.${key}`)];
  const isExtra = missing.startsWith("app.extra.");
  const message = `${missing} is undefined`;
  const cure = isExtra ? `Set it under extra, in the manifest or in uniform.yml. ${advice}` : advice;
  return new UserError("config", {
    message,
    ...(isExtra && forApp(message, app.id)),
    location,
    hint: didYouMean(missing, known, cure),
  });
}
