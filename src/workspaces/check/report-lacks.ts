/** Says what an app lacks, at the line that asks for it. */
import type { EjectedApp } from "../../eject/eject-app.ts";
import type { EjectedFile } from "../../eject/transform.ts";
import type { Report } from "../../kind/findings.ts";
import { SourceMap } from "../../kind/source-map.ts";
import { Lines } from "../../support/lines.ts";
import type { Location } from "../../support/problem.ts";
import { textOfBlob } from "../imports/read/requests-in.ts";
import type { Request } from "../imports/request.ts";
import { textOf } from "../locks/fields.ts";
import { cureFor } from "./cures.ts";
import type { Lack, Missing } from "./lacks.ts";

const VERBS: Readonly<Record<Request["form"], string>> = {
  module: "imports",
  types: "imports",
  style: "imports",
  extends: "extends",
  reference: "refers to",
  path: "names",
  declarations: "includes types from",
  command: "runs",
  settings: "runs",
  project: "depends on",
};

export function reportLacks(ejected: EjectedApp, path: string, lacks: readonly Lack[], report: Report): void {
  if (lacks.length === 0) return;
  const map = new SourceMap(ejected, path);
  const lines = new Lines(textOfBlob((ejected.files.get(path) as EjectedFile).blob));
  for (const { request, strength, missing } of lacks) {
    const { location, rule } = map.trace(lines.indexAt(request.offset) + 1);
    const own = request.script === undefined ? "this file" : `the script "${request.script}"`;
    const subject = rule ? `${rule}, in ${map.file.source},` : own;
    report.add(strength === "needed" ? "error" : "warning", {
      message: `${subject} ${VERBS[request.form]} "${request.text}", ${whatIsWrong(request, missing)}`,
      location: pointingAt(request.text, location),
      hint: cureFor(ejected, map.file, request, missing),
    });
  }
}

function whatIsWrong({ text, form }: Request, missing: Missing): string {
  switch (missing.kind) {
    case "member": {
      const isNamed = [textOf(missing.member.manifest.name), missing.member.folder].includes(text);
      return isNamed
        ? "a package that the app does not get"
        : `but the app does not get the package in ${missing.member.folder}`;
    }
    case "file":
      if (form === "settings") return `but the app does not get its settings in ${missing.path}`;
      return missing.path === text ? "which the app does not have" : `but the app does not have ${missing.path} there`;
    case "alias":
      return `but the app does not get that alias from ${missing.via}`;
    case "outside":
      return `but only packages that the app does not get install ${missing.name}`;
  }
}

function pointingAt(text: string, location: Location): Location {
  const excerpt = location.excerpt ?? "";
  const quoted = [`"${text}"`, `'${text}'`]
    .map((written) => excerpt.lastIndexOf(written))
    .find((index) => index !== -1);
  const index = quoted === undefined ? excerpt.lastIndexOf(text) : quoted + 1;
  return index === -1 || text === "" ? location : { ...location, column: index + 1, length: text.length };
}
