import { expected, list, options } from "../eval/expect.ts";
import { chardata } from "../eval/protocols.ts";
import { atom, isTruthy, type Term } from "../eval/term.ts";
import { expand } from "./made-up-root.ts";
import type { ProjectFiles } from "./project-files.ts";
import type { Table } from "./table.ts";

function split(path: Term): string[] {
  const whole = chardata(path);
  return [...(whole.startsWith("/") ? ["/"] : []), ...whole.split("/").filter((name) => name !== "")];
}

function relative(path: Term): string {
  return chardata(path) === "/" ? "." : chardata(path).replace(/^\//, "");
}

function join(left: Term, right: Term): string {
  const [start, end] = [chardata(left), right === "/" ? "" : relative(right)];
  return (start === "" ? end : `${start.replace(/\/$/, "")}/${end}`).replace(/(?<=.)\/$/, "");
}

function rootname(path: Term, ending?: Term): string {
  const whole = chardata(path);
  const root = ending === undefined ? whole.replace(/\.[^./]*$/, "") : withoutEnding(whole, chardata(ending));
  return root.endsWith("/") ? whole : root;
}

function basename(path: Term): string {
  return (
    chardata(path)
      .split("/")
      .findLast((name) => name !== "") ?? ""
  );
}

function extname(path: Term): string {
  return chardata(path).match(/(?<=[^/])\.[^./]*$/)?.[0] ?? "";
}

function withoutEnding(path: string, ending: string): string {
  return ending !== "" && path.endsWith(ending) ? path.slice(0, -ending.length) : path;
}

export function pathTable(files: ProjectFiles): Table {
  return {
    "basename/1,2": (path, ending = "") => withoutEnding(basename(path), chardata(ending)),
    "dirname/1": (path) => {
      const whole = chardata(path);
      return whole.includes("/") ? whole.slice(0, whole.lastIndexOf("/")).replace(/\/+$/, "") || "/" : ".";
    },
    "expand/1,2": (path, from = ".") => expand(chardata(path), chardata(from)),
    "extname/1": extname,
    "join/1,2": (first, second?) => {
      if (second !== undefined) return join(first, second);
      const [head, ...rest] = list(first);
      if (head === undefined) throw expected("a list that is not empty", first);
      return rest.reduce(join, chardata(head));
    },
    "relative/1": relative,
    "relative_to/2": (path, from) => {
      const [names, prefix] = [split(path), split(from)];
      if (!prefix.every((name, at) => names[at] === name)) return chardata(path);
      return names.slice(prefix.length).join("/") || ".";
    },
    "rootname/1,2": rootname,
    "split/1": split,
    "type/1": (path) => atom(chardata(path).startsWith("/") ? "absolute" : "relative"),
    "wildcard/1,2": (pattern, settings = []) =>
      files
        .wildcard(chardata(pattern), isTruthy(options(settings, "match_dot").match_dot))
        .map((path) => (chardata(pattern).startsWith("/") ? expand(`./${path}`) : path)),
  };
}
