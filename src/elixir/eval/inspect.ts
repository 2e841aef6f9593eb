/** Terms as Elixir 1.14's `inspect` writes them. */
import { measured, spend } from "./budget.ts";
import { sortedEntries } from "./compare.ts";
import { unsupported } from "./fault.ts";
import {
  type Atom,
  atom,
  atomName,
  type Entry,
  Fun,
  isAtom,
  isPair,
  type List,
  type Term,
  TermMap,
  Tuple,
} from "./term.ts";

interface InspectOptions {
  /** How many items of a collection are shown. */
  readonly limit: number;
  /** How many characters of a string are shown. */
  readonly printableLimit: number;
  readonly showsCharlists: boolean;
  /** For a message, where a rough picture will do for what we cannot write as Elixir does. */
  readonly isRough?: boolean;
}

export const INSPECT_DEFAULTS: InspectOptions = { limit: 50, printableLimit: 4096, showsCharlists: true };

const ESCAPES: Readonly<Record<string, string>> = {
  "\0": "\\0",
  "\x07": "\\a",
  "\b": "\\b",
  "\x7f": "\\d",
  "\x1b": "\\e",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\uFEFF": "\\uFEFF",
};
const NAME = /^[\p{L}_][\p{L}\p{N}_@]*[?!]?$/u;
const ALIAS = /^Elixir(\.[A-Z]\w*)*$/;
const OPERATORS = new Set(
  "+ - * / ** ++ -- <> == != === !== < > <= >= && || ! = =~ |> | & ^ @ . .. ... <- -> % %{} {} <<>> &&& ||| <<< >>>".split(
    " ",
  ),
);

/** A short picture of a term, for a message. */
export function describe(term: Term): string {
  const text = inspect(term, { ...INSPECT_DEFAULTS, limit: 8, printableLimit: 60, isRough: true });
  return text.length > 200 ? `${text.slice(0, 200)}...` : text;
}

export function inspect(term: Term, options: InspectOptions): string {
  spend(1);
  if (typeof term === "string") return measured(inspectString(term, options));
  if (typeof term === "bigint") return String(term);
  if (typeof term === "number") {
    return Number.isInteger(term) && term !== 0 && Math.abs(term) < 1e16 ? `${term}.0` : formatFloat(term);
  }
  if (isAtom(term)) return inspectAtom(term);
  if (term instanceof Tuple) return `{${items(term.items, options, inspect)}}`;
  if (term instanceof TermMap) return inspectMap(term, options);
  if (!(term instanceof Fun)) return inspectList(term, options);
  if (options.isRough) return `#Function<arity ${term.arity}>`;
  throw unsupported("inspect of a function");
}

/** The shortest digits, with an exponent where that is shorter still, as Erlang has it. */
export function formatFloat(value: number): string {
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (value < 0) return `-${formatFloat(-value)}`;
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const place = Number(exponent) + 1;
  if (place > 0 && place < digits.length) return `${digits.slice(0, place)}.${digits.slice(place)}`;
  const scientific = `${digits[0]}.${digits.slice(1) || "0"}e${place - 1}`;
  const plain = place <= 0 ? `0.${"0".repeat(-place)}${digits}` : `${digits.padEnd(place, "0")}.0`;
  return plain.length <= scientific.length && value < 2 ** 53 ? plain : scientific;
}

export function isPrintable(text: string): boolean {
  return !/[\p{Cc}\uFFFE\uFFFF]/u.test(
    text.replace(/\p{Cc}/gu, (sign) => (sign !== "\0" && ESCAPES[sign] ? "" : sign)),
  );
}

function items<T>(
  all: readonly T[],
  options: InspectOptions,
  show: (item: T, options: InspectOptions) => string,
): string {
  const shown = all
    .slice(0, options.limit)
    .map((item, index) => show(item, { ...options, limit: options.limit - index - 1 }));
  return measured([...shown, ...(all.length > options.limit ? ["..."] : [])].join(", "));
}

function quote(text: string, mark: string): string {
  const escaped = text.replace(new RegExp(`[\\\\${mark}\\p{Cc}\\uFEFF]|#\\{`, "gu"), (sign) => {
    if (sign === mark || sign === "\\" || sign === "#{") return `\\${sign}`;
    return ESCAPES[sign] ?? `\\x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  });
  return mark + escaped + mark;
}

function inspectString(text: string, options: InspectOptions): string {
  const { printableLimit } = options;
  const shown =
    text.length > printableLimit ? [...text.slice(0, printableLimit * 2)].slice(0, printableLimit).join("") : text;
  if (!isPrintable(shown)) return `<<${items([...Buffer.from(text)], options, String)}>>`;
  return quote(shown, '"') + (shown.length < text.length ? " <> ..." : "");
}

function inspectAtom(term: Atom): string {
  const name = atomName(term);
  if (typeof term !== "symbol") return name;
  if (ALIAS.test(name)) return /^Elixir(\.Elixir(\.|$)|$)/.test(name) ? name : name.slice("Elixir.".length);
  return `:${bare(name)}`;
}

function bare(name: string): string {
  return NAME.test(name) || OPERATORS.has(name) ? name : quote(name, '"');
}

function isKeyword([key]: Entry): boolean {
  return isAtom(key) && !atomName(key).startsWith("Elixir.");
}

function keyword([key, value]: Entry, options: InspectOptions): string {
  return `${bare(atomName(key as Atom))}: ${inspect(value, options)}`;
}

function inspectList(list: List, options: InspectOptions): string {
  if (list.length === 0) return "[]";
  const isCharacter = (item: Term): boolean =>
    typeof item === "bigint" && ((item >= 32n && item < 127n) || (item >= 7n && item <= 13n) || item === 27n);
  if (options.showsCharlists && list.every(isCharacter)) {
    const shown = list.slice(0, options.printableLimit).map((item) => String.fromCharCode(Number(item)));
    return quote(shown.join(""), "'") + (shown.length < list.length ? " ++ ..." : "");
  }
  const entries = list.filter(isPair).map((pair): Entry => pair.items);
  const isKeywords = entries.length === list.length && entries.every(isKeyword);
  return `[${isKeywords ? items(entries, options, keyword) : items(list, options, inspect)}]`;
}

function inspectMap(map: TermMap, options: InspectOptions): string {
  const field = (name: string): string => inspect(map.field(name), options);
  const [source, flags, members] = [map.field("source"), map.field("opts"), map.field("map")];
  if (map.struct === "Range") {
    const isPlain = map.field("step") === 1n && Number(field("first")) <= Number(field("last"));
    return `${field("first")}..${field("last")}${isPlain ? "" : `//${field("step")}`}`;
  }
  if (map.struct === "Regex" && typeof source === "string" && typeof flags === "string") {
    const escaped = source.replace(
      /\\.|[/\p{Cc}]|#\{/gsu,
      (sign) => ESCAPES[sign] ?? (sign[0] === "\\" ? sign : `\\${sign}`),
    );
    return `~r/${escaped}/${flags}`;
  }
  if (map.struct === "MapSet" && members instanceof TermMap) {
    const keys = sortedEntries(members).map(([key]) => key);
    return `MapSet.new(${inspect(keys, { ...options, showsCharlists: false })})`;
  }
  if (map.struct !== undefined && !options.isRough) throw unsupported(`inspect of a %${map.struct}{} struct`);
  const entries = sortedEntries(map.struct === undefined ? map : map.without([atom("__struct__")]));
  const arrow = (entry: Entry, inner: InspectOptions): string => entry.map((part) => inspect(part, inner)).join(" => ");
  return `%${map.struct ?? ""}{${items(entries, options, entries.every(isKeyword) ? keyword : arrow)}}`;
}
