/** `optional`, and in version 6 `dev`, say why a package is there. */
import type { Edit } from "../../../support/edits.ts";
import { closure, reachedWithout } from "../graph.ts";
import type { Block, BlockText } from "../syntax/blocks.ts";
import type { PnpmLock } from "./read.ts";
import type { PnpmWalk } from "./walk.ts";

/** In the order in which pnpm writes them. A flag without a value is not written. */
type Flags = readonly (readonly [key: string, value: boolean | undefined])[];

export function flagEdits({ yaml, version }: PnpmLock, { importers, kept, edgesOf }: PnpmWalk): Edit[] {
  const required = reachedWithout(importers.keys(), edgesOf, "optional");
  const devDeps = [...importers.keys()].flatMap((importer) => edgesOf(importer).filter(({ kind }) => kind === "dev"));
  const next = (block: Block): Block[] => edgesOf(block).map(({ to }) => to);
  const forDev =
    version === 6
      ? closure(
          devDeps.map(({ to }) => to),
          next,
        )
      : undefined;
  const forProd = version === 6 ? reachedWithout(importers.keys(), edgesOf, "dev") : undefined;
  return [...kept].flatMap((block) => {
    if (importers.has(block)) return [];
    const optional = ["optional", required.has(block) ? undefined : true] as const;
    if (!forDev || !forProd) return setFlags(yaml, block, [optional]);
    const isBoth = forDev.has(block) && forProd.has(block);
    return setFlags(yaml, block, [["dev", isBoth ? undefined : forDev.has(block)], optional]);
  });
}

function setFlags(yaml: BlockText, block: Block, flags: Flags): Edit[] {
  const changed = flags.filter(([key, value]) => yaml.valueOf(yaml.find(block, key)) !== String(value ?? ""));
  if (changed.length === 0) return [];
  const children = [...yaml.childrenOf(block).values()];
  const indent = " ".repeat(2 * (block.keyStart - block.start - (yaml.text[block.keyStart - 2] === "?" ? 2 : 0)));
  const lineOf = ([key, value]: Flags[number]): string =>
    value === undefined ? "" : `${indent}${key}: ${value}${yaml.lineEnd}`;
  if (children.every(({ key }) => flags.some(([flag]) => flag === key))) {
    const lines = flags.map(lineOf).join("");
    return [{ start: block.valueStart, end: block.end, text: lines ? yaml.lineEnd + lines : ` {}${yaml.lineEnd}` }];
  }
  return changed.map((flag) => {
    const line = yaml.find(block, flag[0]);
    const follower = (flag[0] === "dev" && yaml.find(block, "optional")) || yaml.find(block, "patched");
    const start = (line ?? follower)?.start ?? block.end;
    const lineEnd = !line && start === yaml.text.length && !yaml.text.endsWith("\n") ? yaml.lineEnd : "";
    return { start, end: line?.end ?? start, text: lineEnd + lineOf(flag) };
  });
}
