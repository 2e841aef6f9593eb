import { doubtfulSlugs } from "../../eject/renaming/doubts.ts";
import { spell } from "../../project/names.ts";
import { unique } from "../../support/collections.ts";
import type { Survey } from "./survey.ts";

const REPOSITORY_URL = /(?<=(?:github|gitlab)\.com[/:](?:repos\/)?)(?!repos\/)[\w-]+\/[\w-]+/g;

/** Texts such as `acme-inc/tools`, which only a URL elsewhere in the project shows to be repositories. */
export function keptTexts({ snapshot, sources }: Survey, baseName: string, paths: readonly string[]): string[] {
  const text = sources.text(paths);
  const repositories = unique(text.match(REPOSITORY_URL) ?? []);
  // An owner with just the project's name also starts its own paths and topics.
  const isRepository = (slug: string): boolean =>
    repositories.includes(slug) ||
    (!slug.startsWith(`${baseName}/`) && repositories.some((known) => known.split("/")[0] === slug.split("/")[0]));
  const slugs = doubtfulSlugs(snapshot, spell(baseName))
    .find(text, "")
    .map(({ start, end }) => text.slice(start, end));
  return unique(slugs.filter(isRepository)).sort();
}
