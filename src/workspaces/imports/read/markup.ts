/** The code and the styles inside Vue, Svelte, Astro, HTML and MDX. */
import { isRelative, movedBy, type Request } from "../request.ts";
import { requestsInCode } from "./code.ts";
import { requestsInStyles } from "./styles.ts";

export interface Block {
  /** A file name that tells its language. */
  readonly name: string;
  readonly text: string;
  readonly offset: number;
}

const ATTRIBUTES = String.raw`((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)`;
const ELEMENT = new RegExp(
  String.raw`<!--[\s\S]*?(?:-->|$)|<link${ATTRIBUTES}>|<(script|style)${ATTRIBUTES}(?:(?<=\/)>|>([\s\S]*?)(?:<\/\2\s*>|$))`,
  "gi",
);
const FRONT_MATTER = /^(\s*---[ \t]*\r?\n)([\s\S]*?)^---/my;
/** In MDX, a paragraph that starts with one of these words is code, unless it is in a listing. */
const MDX_PART =
  /^[ \t]*(`{3,}|~{3,})[\s\S]*?(?:^[ \t]*\1|(?![\s\S]))|^(?:import|export)\s[\s\S]*?(?=\n\s*\n|(?![\s\S]))/gm;

export function requestsInMarkup(path: string, text: string): Request[] {
  const { blocks, links } = partsOf(path, text);
  const inBlocks = blocks.flatMap(({ name, text: inner, offset }) =>
    movedBy(offset, name.endsWith(".css") ? requestsInStyles(inner) : requestsInCode(name, inner)),
  );
  return [...inBlocks, ...links];
}

export function scriptsIn(path: string, text: string): Block[] {
  return partsOf(path, text).blocks.filter(({ name }) => !name.endsWith(".css"));
}

function partsOf(path: string, text: string): { blocks: Block[]; links: Request[] } {
  const [blocks, links]: [Block[], Request[]] = [[], []];
  if (path.endsWith(".mdx")) {
    for (const { 0: code, 1: listing, index } of text.matchAll(MDX_PART))
      if (!listing) blocks.push({ name: "block.jsx", text: code, offset: index });
    return { blocks, links };
  }
  const isAstro = path.endsWith(".astro");
  const [head = "", opening = "", code] = (isAstro && new RegExp(FRONT_MATTER).exec(text)) || [];
  if (code) blocks.push({ name: "block.ts", text: code, offset: opening.length });
  for (const match of text.slice(head.length).matchAll(ELEMENT)) {
    const [, linkAttributes, tag = "", attributes = linkAttributes ?? "", inner] = match;
    const start = head.length + match.index;
    const attribute = (name: string): string =>
      new RegExp(String.raw`\s${name}=["']?([^"'\s]*)`).exec(attributes)?.[1] ?? "";
    const link = attribute("(?:src|href)");
    const strength = path.endsWith(".html") ? "likely" : "needed";
    if (isRelative(link)) links.push({ form: "style", text: link, offset: start, strength });
    if (!inner || !/^$|module|script/.test(attribute("type"))) continue;
    const ending =
      tag.toLowerCase() === "style" ? "css" : attribute("lang").replace("typescript", "ts") || (isAstro ? "ts" : "js");
    blocks.push({ name: `block.${ending}`, text: inner, offset: start + tag.length + attributes.length + 2 });
  }
  return { blocks, links };
}
