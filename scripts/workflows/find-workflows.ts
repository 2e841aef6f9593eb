import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Workflow {
  readonly name: string;
  readonly content: string;
}

/** The repository's own workflows, and each one that a user may copy from the manual or the examples. */
export function findWorkflows(root: string): Workflow[] {
  const filesIn = (folder: string): string[] =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`);
  return ["README.md", ...["docs", "examples", ".github/workflows"].flatMap(filesIn)]
    .filter((path) => /\.(md|ya?ml)$/.test(path))
    .flatMap((path) => {
      const text = readFileSync(join(root, path), "utf8");
      const contents = path.endsWith(".md") ? workflowsInMarkdown(text) : /^jobs:/m.test(text) ? [text] : [];
      return contents.map((content, index) => ({ name: `${path} (${index + 1})`, content }));
    });
}

/** A YAML block counts if it has jobs. One that is only a list of steps is put into a job. */
function workflowsInMarkdown(text: string): string[] {
  return [...text.matchAll(/^( *)```ya?ml\n(.*?)^\1```/gms)].flatMap(([, indent, indented = ""]) => {
    const block = indented.replace(new RegExp(`^${indent}`, "gm"), "");
    if (/^jobs:/m.test(block)) return [block];
    const steps = block.replace(/^(?=.)/gm, "      ");
    return /^- (.*\n +)*(uses|run):/m.test(block)
      ? [`on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps}`]
      : [];
  });
}
