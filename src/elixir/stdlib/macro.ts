import { nameOf, text } from "../eval/expect.ts";
import { isAtom } from "../eval/term.ts";
import type { Table } from "./table.ts";

export function underscore(name: string): string {
  return name
    .split(".")
    .map((part) =>
      part
        .replace(/(?<=[^A-Z_])(?=[A-Z])|(?<=.)(?=[A-Z][^A-Z\d_])/gs, "_")
        .replace(/[A-Z]/g, (sign) => sign.toLowerCase()),
    )
    .join("/");
}

function camelize(name: string): string {
  return name
    .split("/")
    .map((part) =>
      part
        .replace(/^_*([a-z]?)/, (_, initial) => initial.toUpperCase())
        .replace(/_+([a-z\d]|$)|_(?=_)/g, (_, initial = "") => initial.toUpperCase()),
    )
    .join(".");
}

export const MACRO: Table = {
  "camelize/1": (name) => camelize(text(name)),
  "underscore/1": (name) => underscore(isAtom(name) ? nameOf(name).replace(/^Elixir\./, "") : text(name)),
};
