/**
 * Holds the product's requests, and the fake GitHub's answers, to GitHub's published descriptions.
 * The arguments are the folder of the fake's record, and a folder in which the descriptions are installed.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Description, Exchange } from "./exchange.ts";
import { GraphqlDescription } from "./graphql.ts";
import { PLANTED, SOUND } from "./planted-faults.ts";
import { RestDescription } from "./rest.ts";

const [recordFolder, installation] = process.argv.slice(2);
if (!recordFolder || !installation) throw new Error("give the record's folder and that of the descriptions");
const packages = join(installation, "node_modules/@octokit");
const generated = join(packages, "openapi/generated");
const readJson = <Value>(...path: string[]): Value => JSON.parse(readFileSync(join(...path), "utf8"));

const graphql = new GraphqlDescription(readJson(packages, "graphql-schema/schema.json"));
const rest = new RestDescription(readJson(generated, "api.github.com.json"));
const [oldestServer = ""] = readdirSync(generated)
  .filter((name) => /^ghes-[\d.]+json$/.test(name))
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
const enterprise = new RestDescription(readJson(generated, oldestServer));

const descriptionOf = ({ path }: Exchange): Description => (path === "/graphql" ? graphql : rest);

function faultsOf(exchange: Exchange): string[] {
  const description = descriptionOf(exchange);
  const ofRequest = exchange.isFromProduct ? description.judgeRequest(exchange) : [];
  const isSound = exchange.isFromProduct && ofRequest.length === 0 && description === rest;
  return [
    ...ofRequest.map((fault) => `our request: ${fault}`),
    ...(isSound ? enterprise.judgeRequest(exchange) : []).map((fault) => `our request, by ${oldestServer}: ${fault}`),
    ...description.judgeAnswer(exchange).map((fault) => `the fake's answer: ${fault}`),
  ].map((fault) => `${description.nameOf(exchange)}, ${fault.replace(/\/\d+(?=[/ ])/g, "/*")}`);
}

const lines = readdirSync(recordFolder).flatMap((name) => readFileSync(join(recordFolder, name), "utf8").split("\n"));
const exchanges = [...new Set(lines)].filter(Boolean).map((line): Exchange => JSON.parse(line));
const sent = exchanges.filter(({ isFromProduct }) => isFromProduct);
const faults = new Set([...SOUND, ...exchanges].flatMap(faultsOf));
for (const [name, exchange] of Object.entries(PLANTED)) {
  if (faultsOf(exchange).length === 0) faults.add(`the check itself misses ${name}`);
}
for (const description of [rest, graphql]) {
  if (sent.some((exchange) => descriptionOf(exchange) === description)) continue;
  faults.add(`the record has no ${description === rest ? "REST" : "GraphQL"} request of ours`);
}

const operations = [...new Set(sent.map((exchange) => descriptionOf(exchange).nameOf(exchange)))].sort();
console.log(`${exchanges.length} different exchanges. We use ${operations.length} operations:`);
for (const name of operations) console.log(`  ${name}`);
for (const fault of [...faults].sort()) console.error(`fault: ${fault}`);
process.exitCode = faults.size > 0 ? 1 : 0;
