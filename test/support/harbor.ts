import { ROOT } from "./cli.ts";
import { type Files, readFiles } from "./files.ts";

const HARBOR = `${ROOT}test/fixtures/harbor`;

export const HARBOR_APPS = ["crew", "dock_watch", "tide_2go"];

/** The harbor Base Project in one of its two configuration forms. */
export function harborFiles(form: "yaml" | "elixir" = "yaml") {
  return { ...readFiles(`${HARBOR}/common`), ...readFiles(`${HARBOR}/${form}`) };
}

export function expectedFiles(app: string) {
  return readFiles(`${HARBOR}/expected/${app}`);
}

/** expected/ went through `mix format`, which drops the blank lines that the template leaves. */
export function asFormatted(files: Files) {
  const runtime = String(files["config/runtime.exs"]).replace(/\n{3,}/g, "\n\n");
  return { ...files, "config/runtime.exs": `${runtime.trimEnd()}\n` };
}
