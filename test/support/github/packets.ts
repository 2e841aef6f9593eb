/** The framing of git's protocol. */

export const FLUSH = "0000";
export const DELIMITER = "0001";

export function packet(text: string) {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, "0") + text;
}

/** The lines up to the first flush, and where that ends. No `end` if it has not come yet. */
export function readPackets(bytes: Buffer) {
  const lines: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; ) {
    const length = Number.parseInt(bytes.toString("ascii", at, at + 4), 16);
    if (!length) return { lines, end: at + 4 };
    if (length > 4) lines.push(bytes.toString("utf8", at + 4, at + length).replace(/\n$/, ""));
    at += Math.max(length, 4);
  }
  return { lines, end: undefined };
}
