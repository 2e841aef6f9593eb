/** The lock holds only a checksum of `packageExtensions`, which must match after some of them have gone. */
import { createHash } from "node:crypto";
import objectHash from "object-hash";
import type { Cut } from "../cut.ts";
import { fieldsAt, isFields, splitSpec } from "../fields.ts";
import type { Fields } from "../model.ts";
import { settingAt, sift, type Table } from "../settings.ts";

const CHECKSUMS: readonly ((extensions: Fields) => string)[] = [
  // Since pnpm 10.
  (extensions) =>
    `sha256-${objectHash(extensions, { algorithm: "sha256", encoding: "base64", respectType: false, unorderedArrays: true })}`,
  (extensions) => md5(JSON.stringify(extensions, sortKeys)),
  (extensions) => md5(JSON.stringify(extensions)),
];

function md5(text: string): string {
  return createHash("md5").update(text).digest("hex");
}

function sortKeys(_key: string, value: unknown): unknown {
  return isFields(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** Returns the new checksum, which is empty if no extension is left. If we cannot reproduce the old one, all stay. */
export function siftExtensions(cut: Cut, tables: readonly Table[], checksum: string): string {
  for (const table of tables) {
    const extensions = fieldsAt(settingAt(cut, table));
    const isUsed = (selector: string): boolean => cut.has(splitSpec(selector)[0]);
    if (Object.keys(extensions).every(isUsed)) continue;
    const checksumOf = CHECKSUMS.find((candidate) => candidate(extensions) === checksum);
    if (!checksumOf) continue;
    const used = sift(cut, table, isUsed);
    return used.length === 0 ? "" : checksumOf(Object.fromEntries(used));
  }
  return checksum;
}
