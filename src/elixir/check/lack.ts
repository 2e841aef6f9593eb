/** Something that a line of an app needs, and the app does not have. */

import type { EjectedApp } from "../../eject/eject-app.ts";
import type { Report } from "../../kind/findings.ts";
import { SourceMap } from "../../kind/source-map.ts";
import type { Need } from "../modules/outline.ts";

const CONSEQUENCES = {
  fails: "",
  "may-fail": ": it may not compile",
  named: ": it compiles, but may fail when it runs",
  "not-compiled": ": it fails when this file is loaded or run",
  differs: ": it compiles without that, but may behave differently",
  /** The finding's own words say what comes of it. */
  said: "",
} as const satisfies Record<Need["effect"], string> & Record<string, string>;

/** Only `fails` is an error. */
export type Consequence = keyof typeof CONSEQUENCES;

export interface Lack {
  /** In the ejected file. */
  readonly line: number;
  /** The text on that line to point at. */
  readonly written?: string;
  /** The module, package or path. Where it is an error in a file, its mildest warnings there are left out. */
  readonly missing: string;
  /** It follows "this code". */
  readonly what: string;
  readonly consequence: Consequence;
  readonly hint: string;
}

export function reportLacks(ejected: EjectedApp, path: string, lacks: readonly Lack[], report: Report): void {
  if (lacks.length === 0) return;
  const map = new SourceMap(ejected, path);
  const failing = new Set(lacks.filter(({ consequence }) => consequence === "fails").map(({ missing }) => missing));
  const seen = new Set<string>();
  for (const { line, written, missing, what, consequence, hint } of lacks) {
    const key = `${line} ${missing}`;
    const isMild = consequence !== "fails" && consequence !== "may-fail";
    if (seen.has(key) || (isMild && failing.has(missing))) continue;
    seen.add(key);
    const { location, rule } = map.trace(line, written);
    const subject = rule ? `${rule}, in ${map.file.source},` : "this code";
    const message = `${subject} ${what}${CONSEQUENCES[consequence]}`;
    report.add(consequence === "fails" ? "error" : "warning", { message, location, hint });
  }
}
