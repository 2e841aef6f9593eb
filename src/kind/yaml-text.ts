import { stringify } from "yaml";

/** Text as a YAML value on one line, in quotes where a reader of YAML 1.1 or 1.2 would take it for something else. */
export function scalar(text: string): string {
  return stringify(text) === `${text}\n` && stringify(text, { version: "1.1" }) === `${text}\n`
    ? text
    : JSON.stringify(text);
}

/** One key and its value, under a comment. */
export function commented(comment: string, entry: Readonly<Record<string, unknown>>): string {
  return `# ${comment}\n${stringify(entry, { lineWidth: 0 })}`;
}
