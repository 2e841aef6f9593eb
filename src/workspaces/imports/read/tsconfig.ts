/** What a tsconfig.json asks for. */
import { posix } from "node:path";
import { type Part, partAt } from "../../documents/document.ts";
import type { Request } from "../request.ts";

export function isTsconfig(path: string): boolean {
  return /(?:^|\/)(?:[\w-]+\.)?[jt]sconfig(?:[.-][^/]+)?\.json$/.test(path);
}

export function requestsInTsconfig(path: string, root: Part): Request[] {
  const option = (name: string): Part | undefined => partAt(root, "compilerOptions", name);
  const each = (part: Part | undefined, form: Request["form"], strength: Request["strength"]): Request[] => {
    // Such a path starts at whichever file extends this one.
    if (!part || part.text?.startsWith("$")) return [];
    if (part.text !== undefined) return [{ form, text: part.text, offset: part.valueSpan.start, strength }];
    return part.parts.flatMap((child) => each(child, form, strength));
  };
  const base = option("baseUrl")?.text ?? ".";
  const isInRoot = !path.includes("/");
  const coversAll = path === "tsconfig.json" && !partAt(root, "include") && !partAt(root, "files");
  return [
    ...each(partAt(root, "extends"), "extends", "needed"),
    // A package's build does not follow the root's references.
    ...(partAt(root, "references")?.parts ?? []).flatMap((entry) =>
      each(partAt(entry, "path"), "reference", isInRoot ? "likely" : "needed"),
    ),
    ...each(partAt(root, "files"), "path", "needed"),
    ...each(partAt(root, "include"), "declarations", "likely"),
    ...(coversAll ? [{ form: "declarations", text: ".", offset: 0, strength: "likely" } as const] : []),
    ...each(option("typeRoots"), "declarations", "likely"),
    ...each(option("types"), "types", isInRoot ? "likely" : "needed"),
    ...each(option("paths"), "path", "idle").map((request) => ({
      ...request,
      text: posix.join(base, request.text.replace(/(?<=\/)\*$/, "")),
    })),
  ];
}
