/** GitHub's parser, bundled: as published, it imports JSON in a way that Node refuses. */
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { ROOT } from "./cli.ts";
import { tempFolder } from "./files.ts";

const outfile = `${tempFolder()}/parser.cjs`;
const contents =
  'export * from "@actions/workflow-parser"; export * from "@actions/workflow-parser/actions/action-parser";';
buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: "node", outfile });

export const { convertWorkflowTemplate, NoOperationTraceWriter, parseAction, parseWorkflow } =
  createRequire(ROOT)(outfile);
