import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/lines.ts
function splitLines(text) {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}
var Lines = class {
  all;
  starts = [0];
  constructor(text) {
    this.all = splitLines(text);
    let offset = 0;
    for (const line of this.all) {
      offset += line.length;
      this.starts.push(offset);
    }
  }
  /** The index after the last line gives the end of the text. */
  startOf(index) {
    return this.starts[index];
  }
  /** The end of the text belongs to the last line. */
  indexAt(offset) {
    let [low, high] = [0, this.all.length - 1];
    while (low < high) {
      const middle = low + high + 1 >>> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
};

export {
  splitLines,
  Lines
};
