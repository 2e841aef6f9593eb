/** Where `mix format` leaves a blank line. */
const SECTION = "else|rescue|catch|after";
const OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
const CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);

export function allowsBlankBetween(previous: string, next: string): boolean {
  const before = previous.trim();
  return (before.startsWith("#") || !OPENS_BLOCK.test(before)) && !CLOSES_BLOCK.test(next.trim());
}
