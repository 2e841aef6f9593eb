/** Code that is put together from pieces of a file and from other text, and that knows where each piece was. */
export class Draft {
  code = "";
  private readonly pieces: { readonly at: number; readonly origin: number; readonly length: number }[] = [];

  /** Adds text that stands at `origin` in the file. */
  copy(text: string, origin: number): void {
    this.pieces.push({ at: this.code.length, origin, length: text.length });
    this.code += text;
  }

  add(text: string): void {
    this.code += text;
  }

  /** Added text counts as the end of the piece before it. */
  originOf(offset: number): number {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.pieces[middle]?.at ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const piece = this.pieces[low - 1];
    return piece ? piece.origin + Math.min(offset - piece.at, piece.length) : 0;
  }
}
