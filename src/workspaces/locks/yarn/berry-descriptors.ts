/** Finds the descriptor that Yarn 2 and later make of a dep. They differ in how they spell it. */
import { splitSpec } from "../fields.ts";
import type { Descriptor, Entry } from "./entries.ts";

/** Yarn 4 writes `npm:` before each plain range, and earlier versions only in headers. */
export function plain(range: string): string {
  return range.startsWith("npm:") ? range.slice("npm:".length) : range;
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A range with a relative path is bound to the package that wrote it, as in `file:./x::locator=web%40workspace%3Aweb`. */
export function unbind(range: string): { readonly range: string; readonly parent: string } {
  const at = range.indexOf("::");
  if (at === -1) return { range, parent: "" };
  const parameters = range.slice(at + 2).split("&");
  const locator = parameters.find((parameter) => parameter.startsWith("locator=")) ?? "";
  const others = parameters.filter((parameter) => parameter !== locator).join("&");
  return { range: range.slice(0, at) + (others && `::${others}`), parent: decode(locator.slice("locator=".length)) };
}

/** `patch:name@range#first.patch&second.patch` */
export function patchOf(range: string): { readonly source: [string, string]; readonly paths: string[] } | undefined {
  const hash = range.startsWith("patch:") ? range.indexOf("#") : -1;
  if (hash === -1) return undefined;
  const [list = ""] = range.slice(hash + 1).split("::", 1);
  const paths = decode(list).split("&");
  return {
    source: splitSpec(decode(range.slice("patch:".length, hash))),
    paths: paths.map((path) => path.slice(path.lastIndexOf("!") + 1)).filter((path) => !/^~?builtin</.test(path)),
  };
}

function keyOf(name: string, range: string, parent: string): string {
  const patch = patchOf(range);
  if (!patch) return `${name}@${plain(range)}\n${parent}`;
  const [source, inner] = patch.source;
  return `${name}@patch:${source}@${plain(inner)}${decode(range.slice(range.indexOf("#")))}\n${parent}`;
}

export class DescriptorIndex {
  private readonly asWritten = new Map<string, Descriptor>();
  /** By what they patch. Yarn wraps `typescript`, `resolve` and `fsevents` in patches of its own. */
  private readonly builtInPatches = new Map<string, Descriptor>();

  constructor(entries: readonly Entry[]) {
    for (const descriptor of entries.flatMap(({ descriptors }) => descriptors)) {
      const { range, parent } = unbind(descriptor.range);
      this.asWritten.set(keyOf(descriptor.name, range, parent), descriptor);
      const patch = patchOf(range);
      if (patch?.paths.length !== 0) continue;
      const source = unbind(patch.source[1]);
      this.builtInPatches.set(keyOf(descriptor.name, source.range, source.parent || parent), descriptor);
    }
  }

  /** `parent` is the resolution of the package that wrote the range. */
  find(name: string, range: string, parent: string): Descriptor | undefined {
    return lookIn(this.asWritten, name, range, parent);
  }

  findPatched(name: string, range: string, parent: string): Descriptor | undefined {
    return lookIn(this.builtInPatches, name, range, parent) ?? this.find(name, range, parent);
  }
}

function lookIn(
  index: ReadonlyMap<string, Descriptor>,
  name: string,
  written: string,
  parent: string,
): Descriptor | undefined {
  const { range, parent: bound } = unbind(written);
  return index.get(keyOf(name, range, "")) ?? index.get(keyOf(name, range, bound || parent));
}
