import { printable } from "../support/printable.ts";
import { paint } from "./terminal.ts";

/** Each cell is a list of lines. A column that is empty in every row is left out. */
export function formatTable(header: readonly string[], rows: readonly (readonly (readonly string[])[])[]): string {
  const columns = header
    .map((title, index) => ({ title, cells: rows.map((row) => (row[index] ?? []).map(oneLine)) }))
    .filter(({ cells }) => cells.some((lines) => lines.length > 0))
    .map((column) => ({
      ...column,
      width: Math.max(...[column.title, ...column.cells.flat()].map(({ length }) => length)),
    }));
  const line = (textOf: (column: (typeof columns)[number]) => string | undefined): string =>
    columns
      .map((column) => (textOf(column) ?? "").padEnd(column.width))
      .join("  ")
      .trimEnd();
  const body = rows.flatMap((_, row) => {
    const height = Math.max(...columns.map(({ cells }) => cells[row]?.length ?? 0));
    return Array.from({ length: height }, (_, at) => line(({ cells }) => cells[row]?.[at]));
  });
  return [
    paint(
      "dim",
      line(({ title }) => title),
    ),
    ...body,
  ].join("\n");
}

function oneLine(text: string): string {
  return printable(text).replaceAll("\t", "\\t");
}
