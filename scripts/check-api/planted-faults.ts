/** Exchanges with one fault each. A check that lets any of them pass proves nothing. */
import type { Exchange } from "./exchange.ts";

const list: Exchange = {
  method: "GET",
  path: "/repos/a/b/pulls",
  query: {},
  isFromProduct: true,
  status: 200,
  answer: [],
};
const open: Exchange = { ...list, method: "POST", body: { head: "h", base: "b" }, status: 201, answer: {} };
const query = `mutation($input: EnablePullRequestAutoMergeInput!) {
  enablePullRequestAutoMerge(input: $input) { pullRequest { number } }
}`;
const answerWith = (pullRequest: object): object => ({ data: { enablePullRequestAutoMerge: { pullRequest } } });
const variables = { input: { pullRequestId: "id" } };
const merge: Exchange = {
  ...open,
  path: "/graphql",
  body: { query, variables },
  status: 200,
  answer: answerWith({ number: 1 }),
};

/** What the faulty ones are made from. */
export const SOUND: readonly Exchange[] = [list, open, merge];

export const PLANTED: Readonly<Record<string, Exchange>> = {
  "an unknown path": { ...list, path: "/repos/a/b/pull", status: 404, answer: {} },
  "a wrong value in the path": { ...list, path: "/repos/a/b/pulls/undefined", answer: {} },
  "an unknown parameter": { ...list, query: { branch: "b" } },
  "a wrong parameter": { ...list, query: { state: "merged" } },
  "a missing field in a request": { ...open, body: { head: "h" } },
  "an unknown field in a request": { ...open, body: { head: "h", base: "b", labels: [] } },
  "a wrong status": { ...open, status: 200 },
  "an unknown field deep in an answer": { ...list, answer: [{ head: { user: { nick: "n" } } }] },
  "a wrong type in an answer": { ...open, answer: { number: "1" } },
  "a null in an answer": { ...open, answer: { title: null } },
  "an unknown field in an error": { ...open, status: 422, answer: { reason: "r" } },
  "an unknown field in a query": { ...merge, body: { query: query.replace("number", "nummer"), variables } },
  "a wrong variable": { ...merge, body: { query, variables: { input: { ...variables.input, mergeMethod: "merge" } } } },
  "a missing field in data": { ...merge, answer: answerWith({}) },
  "a field in data that was not asked for": { ...merge, answer: answerWith({ number: 1, id: "id" }) },
};
