import { printable } from "../support/printable.ts";
import { paint, printResult } from "./terminal.ts";

/** A pipe gets the patch byte for byte, with binary files. A terminal gets one that is fit to read. */
export async function printPatch(make: (binary: boolean) => Promise<Buffer>): Promise<void> {
  const isForReading = process.stdout.isTTY === true;
  const patch = await make(!isForReading);
  if (!isForReading) printResult(patch);
  else if (patch.length > 0)
    printResult(patch.toString().trimEnd().split(/\r?\n/).map(printable).map(colourLine).join("\n"));
}

function colourLine(line: string): string {
  if (/^(diff |index |--- |\+\+\+ |@@)/.test(line)) return paint("dim", line);
  if (line.startsWith("+")) return paint("green", line);
  return line.startsWith("-") ? paint("red", line) : line;
}
