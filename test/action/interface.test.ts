/** action.yml, the code that reads it, and every workflow that users may copy, held to each other. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { findWorkflows } from "../../scripts/workflows/find-workflows.ts";
import { readInputs } from "../../src/action/inputs.ts";
import { RunReport } from "../../src/action/run-report.ts";
import { DEFAULT_CONCURRENCY } from "../../src/sync/sync-apps.ts";
import { ACTION } from "../support/action.ts";
import { ROOT } from "../support/cli.ts";
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseAction,
  parseWorkflow,
} from "../support/workflow-parser.ts";

const read = (path: string) => readFileSync(ROOT + path, "utf8");

const WORKFLOWS = findWorkflows(ROOT);

/** The cells of the table under a heading of docs/reference/action.md. */
function reference(heading: string) {
  const section = read("docs/reference/action.md").split(`\n## ${heading}\n`)[1]?.split("\n#")[0] ?? "";
  return [...section.matchAll(/^\| `.*/gm)].map(([row]) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("action.yml is valid", () => {
  const { context } = parseAction({ name: "action.yml", content: read("action.yml") }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
});

test("the code reads the inputs of action.yml, with the same defaults, and sets its outputs", () => {
  const asked = new Set<string>();
  const withDefaults = readInputs((name) => {
    asked.add(name);
    return ACTION.inputs[name]?.default ?? "";
  });
  expect(asked).toEqual(new Set(Object.keys(ACTION.inputs)));
  expect({ ...withDefaults, githubToken: undefined }).toEqual({
    ...readInputs(() => ""),
    concurrency: DEFAULT_CONCURRENCY,
  });
  expect(Object.keys(new RunReport().outputs)).toEqual(Object.keys(ACTION.outputs));
});

test("the docs give each input and output as action.yml does", () => {
  const inputs = Object.entries(ACTION.inputs);
  expect(reference("Inputs")).toEqual(
    inputs.map(([name, input]) => [`\`${name}\``, input.default ? `\`${input.default}\`` : "", input.description]),
  );
  expect(reference("Outputs")).toEqual(
    Object.entries(ACTION.outputs).map(([name, { description }]) => [`\`${name}\``, description]),
  );
});

test.each(WORKFLOWS)("$name is a valid workflow that gives the action only inputs that it has", async (file) => {
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
  expect(value && (await convertWorkflowTemplate(context, value)).errors).toBeUndefined();
  const jobs: { steps?: { uses?: string; with?: object }[] }[] = Object.values(parse(file.content).jobs);
  const ours = jobs.flatMap(({ steps = [] }) => steps).filter(({ uses = "" }) => /\/uniform-eject@|^\.\/$/.test(uses));
  expect(ours.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !(name in ACTION.inputs))).toEqual([]);
});
