/** Each line keeps its end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}

/** The lines of a text, and the way between their indices and its offsets. */
export class Lines {
  readonly all: readonly string[];
  private readonly starts: number[] = [0];

  constructor(text: string) {
    this.all = splitLines(text);
    let offset = 0;
    for (const line of this.all) {
      offset += line.length;
      this.starts.push(offset);
    }
  }

  /** The index after the last line gives the end of the text. */
  startOf(index: number): number {
    return this.starts[index] as number;
  }

  /** The end of the text belongs to the last line. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.all.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
