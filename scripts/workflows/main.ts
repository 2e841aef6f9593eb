/** Writes the workflows of the manual and the examples as files into the given folder, for actionlint. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findWorkflows } from "./find-workflows.ts";

const [folder = "."] = process.argv.slice(2);
for (const { name, content } of findWorkflows(".")) {
  if (!name.startsWith(".github/")) writeFileSync(join(folder, `${name.replace(/\W+/g, "-")}.yml`), content);
}
