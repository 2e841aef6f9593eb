/** In both of Yarn's formats, an entry's header lists the descriptors (`name@range`) that resolve to it. */
import { remember } from "../../../support/collections.ts";
import { applyEdits, type Edit } from "../../../support/edits.ts";
import type { Cut } from "../cut.ts";
import { splitSpec } from "../fields.ts";
import type { Reach } from "../model.ts";
import type { Block, BlockText } from "../syntax/blocks.ts";

export interface Entry {
  readonly block: Block;
  readonly descriptors: Descriptor[];
}

export interface Descriptor {
  readonly entry: Entry;
  readonly name: string;
  readonly range: string;
  /** As it stands in the header. */
  readonly written: string;
}

export interface Headers {
  /** The header's text, up to and with its colon. */
  write(descriptors: readonly Descriptor[]): string;
  /** Yarn sorts the entries by this. */
  rank(descriptors: readonly Descriptor[]): string;
}

export function entryOf(block: Block, header: readonly string[], unquote: (written: string) => string): Entry {
  const entry: Entry = { block, descriptors: [] };
  for (const written of header) {
    const [name, range] = splitSpec(unquote(written));
    entry.descriptors.push({ entry, name, range, written });
  }
  return entry;
}

/**
 * Deletes the entries and descriptors that are not `used`. An entry whose header gets shorter may have to move, to keep
 * Yarn's order. `inner` are edits inside the entries, which move with them.
 */
export function entryEdits(
  yaml: BlockText,
  entries: readonly Entry[],
  used: ReadonlySet<Descriptor>,
  headers: Headers,
  inner: readonly Edit[] = [],
): Edit[] {
  const rows = entries.flatMap(({ block, descriptors }) => {
    const left = descriptors.filter((descriptor) => used.has(descriptor));
    if (left.length === 0) return [];
    const header = left.length < descriptors.length ? headers.write(left) : undefined;
    return [{ block, header, old: headers.rank(descriptors), rank: headers.rank(left) }];
  });
  type Row = (typeof rows)[number];
  const wasSorted = rows.every((row, index) => index === 0 || (rows[index - 1] as Row).old <= row.old);
  const sorted = wasSorted ? rows.toSorted((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank))) : rows;

  // A row that is not after the last one that stayed in place is written anew behind it.
  const moved = new Map<Row, Row[]>();
  let anchor: Row | undefined;
  for (const row of sorted) {
    if (anchor && row.block.start < anchor.block.start) remember(moved, anchor, () => []).push(row);
    else anchor = row;
  }
  const gone = new Set(entries.map(({ block }) => block));
  for (const { block } of rows) gone.delete(block);
  for (const { block } of [...moved.values()].flat()) gone.add(block);

  const textOf = ({ block: { start, valueStart, end }, header }: Row): string => {
    const own = inner.filter((edit) => edit.start >= valueStart && edit.start < end);
    const shifted = own.map((edit) => ({ ...edit, start: edit.start - valueStart, end: edit.end - valueStart }));
    return (header ?? yaml.text.slice(start, valueStart)) + applyEdits(yaml.text.slice(valueStart, end), shifted);
  };
  return [
    ...inner,
    ...yaml.keepOnly(yaml.top, (block) => !gone.has(block)),
    ...rows.flatMap(({ block, header }) =>
      header === undefined || gone.has(block) ? [] : [{ start: block.start, end: block.valueStart, text: header }],
    ),
    ...[...moved].map(([{ block }, followers]) => ({
      start: block.end,
      end: block.end,
      text: followers.map((row) => yaml.lineEnd + textOf(row)).join(""),
    })),
  ];
}

export function reachAmong(entries: readonly Entry[]): (cut: Cut, name: string) => Reach {
  let names: ReadonlySet<string> | undefined;
  return (cut, name) => {
    names ??= new Set(entries.flatMap(({ descriptors }) => descriptors.map((descriptor) => descriptor.name)));
    return cut.reachAmong(names, name);
  };
}
