import { parseTemplate, renderTemplate } from "../eex/render.ts";
import { requireRemote, signatureOf } from "../eval/calls.ts";
import { fun, keywords, list, nameOf, text } from "../eval/expect.ts";
import { chardata } from "../eval/protocols.ts";
import { type Machine, Scope } from "../eval/scope.ts";
import { Fun, type Term } from "../eval/term.ts";
import type { ElixirParser } from "../parser.ts";
import { ENUM } from "./enum.ts";
import { fileTable, readFile } from "./file.ts";
import { FLOAT } from "./float.ts";
import { INTEGER } from "./integer.ts";
import { KERNEL } from "./kernel.ts";
import { KEYWORD } from "./keyword.ts";
import { LIST } from "./list.ts";
import { MACRO } from "./macro.ts";
import { MAP } from "./map.ts";
import { MAP_SET } from "./map-set.ts";
import { pathTable } from "./path.ts";
import type { ProjectFiles } from "./project-files.ts";
import { REGEX } from "./regex.ts";
import { ACCESS, ATOM, FUNCTION, IO, MODULE, RANGE, TIMER, TUPLE } from "./small-modules.ts";
import { STRING } from "./string.ts";
import type { Table } from "./table.ts";

/** The supported part of Elixir's standard library, by module. docs/reference/elixir-subset.md lists it for users. */
export function standardLibrary(machine: Machine, files: ProjectFiles, parse: ElixirParser): Record<string, Table> {
  const apply = (target: Term, second: Term, args?: Term): Term => {
    if (args === undefined) return fun(target).call(...list(second));
    const { length } = list(args);
    return new Fun(length, requireRemote(machine, target, signatureOf(nameOf(second), length))).call(...list(args));
  };
  const render = (path: string, source: string, bindings: Term): string => {
    const scope = new Scope(machine);
    for (const [name, value] of keywords(bindings)) scope.bind(nameOf(name), value);
    return renderTemplate(parseTemplate(parse, { path, text: source }), scope);
  };
  return {
    ":timer": TIMER,
    Access: ACCESS,
    Atom: ATOM,
    EEx: {
      "eval_file/1,2": (path, bindings = []) => render(chardata(path), readFile(files, path), bindings),
      "eval_string/1,2": (source, bindings = []) => render("nofile", text(source), bindings),
    },
    Enum: ENUM,
    File: fileTable(files),
    Float: FLOAT,
    Function: FUNCTION,
    IO,
    Integer: INTEGER,
    Kernel: { ...KERNEL, "apply/2,3": apply },
    Keyword: KEYWORD,
    List: LIST,
    Macro: MACRO,
    Map: MAP,
    MapSet: MAP_SET,
    Module: MODULE,
    Path: pathTable(files),
    Range: RANGE,
    Regex: REGEX,
    String: STRING,
    Tuple: TUPLE,
  };
}
