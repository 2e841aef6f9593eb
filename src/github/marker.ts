/** Our part of a pull request's body, and the record that ends it. People may write before and after it. */
import * as z from "zod";

const markerSchema = z.object({
  app: z.string(),
  /** The app's folder in the target. Absent for the root. */
  path: z.string().optional(),
  /** The Base Project's commit. */
  source: z.string().regex(/^[0-9a-f]{40}$/),
  /** The ejected tree. */
  tree: z.string(),
  /** The base that it was opened for. Absent in those of version 1.0.0. */
  base: z.string().optional(),
  /** The app's `target.branch`, where the pull request is from another branch. */
  inPlaceOf: z.string().optional(),
  /** Says that a closed pull request was not declined. */
  state: z.enum(["closed", "conflict"]).optional(),
  /** A digest of the findings that the body shows. */
  shown: z.string().optional(),
  /** A digest of the title that `target.title` gave. */
  titled: z.string().optional(),
  /** How many errors `check` found. */
  errors: z.number().optional(),
  /** A digest of what makes the pull request wait for a person. */
  held: z.string().optional(),
  /** A digest of the labels and reviewers that have been asked for. */
  asked: z.string().optional(),
  /** The request for auto-merge that GitHub has answered, or `off` if a person has turned that off. */
  autoMerge: z.string().optional(),
});

export type PullMarker = Readonly<z.infer<typeof markerSchema>>;

const LONGEST_BODY = 65_536;

const BEGIN = "<!-- uniform-eject:begin -->";
const END = /<!-- uniform-eject:end (\{[^<>]*\}) -->/;

export function readMarker(body: string): PullMarker | undefined {
  try {
    return markerSchema.parse(JSON.parse(split(body).record));
  } catch {
    // A person has deleted or damaged it. The next refresh writes it again.
    return undefined;
  }
}

/** `body` with a new marker. `render` replaces our text, and is told how many characters are left for it. */
export function rewriteBody(body: string, marker: PullMarker, render?: (room: number) => string): string {
  const { before, ours, after } = split(body);
  const json = JSON.stringify(marker).replaceAll("<", "\\u003c").replaceAll(">", "\\u003e");
  const around = (text: string): string => `${before}${BEGIN}\n\n${text}\n\n<!-- uniform-eject:end ${json} -->${after}`;
  // Later markers may be longer than this one.
  const reserve = 200;
  return around(render ? render(LONGEST_BODY - around("").length - reserve) : ours);
}

/** Where one of the two delimiters is gone, we cannot tell whose the text is, so all of it stays. */
function split(body: string): { before: string; ours: string; record: string; after: string } {
  const begin = body.indexOf(BEGIN);
  const rest = body.slice(begin + BEGIN.length);
  const end = begin === -1 ? null : END.exec(rest);
  if (end) {
    const [ours, after] = [rest.slice(0, end.index).trim(), rest.slice(end.index + end[0].length)];
    return { before: body.slice(0, begin), ours, record: end[1] ?? "", after };
  }
  const theirs = body.replace(BEGIN, "").replace(END, "").trimEnd();
  return { before: theirs && `${theirs}\n\n`, ours: "", record: END.exec(body)?.[1] ?? "", after: "" };
}
