/** In both of Yarn's formats, an entry's header lists the descriptors (`name@range`) that resolve to it. */
import { remember } from "../../../support/collections.ts";
import type { Edit } from "../../../support/edits.ts";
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

/** Deletes the entries and descriptors that are not `used`. A shorter header may have to move, to keep Yarn's order. */
export function entryEdits(
  yaml: BlockText,
  entries: readonly Entry[],
  used: ReadonlySet<Descriptor>,
  headers: Headers,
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

  const textOf = ({ block, header }: Row): string =>
    (header ?? yaml.text.slice(block.start, block.valueStart)) + yaml.text.slice(block.valueStart, block.end);
  return [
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

/** Yarn's locks do not say what is hoisted, so any package that is installed counts as within reach. */
export function reachAmong(entries: readonly Entry[]): (cut: Cut, name: string) => Reach {
  let names: ReadonlySet<string> | undefined;
  return (cut, name) => {
    names ??= new Set(entries.flatMap(({ descriptors }) => descriptors.map((descriptor) => descriptor.name)));
    return cut.uses(name) ? "kept" : names.has(name) || cut.memberNamed(name) ? "lost" : "never";
  };
}
