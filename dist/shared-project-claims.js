import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/project/claims.ts
function claimMatches(pattern, claim) {
  return { ...claim, key: pattern.source, find: (text) => spansOf(pattern, text) };
}
function spansOf(pattern, text) {
  return [...text.matchAll(pattern)].map((match) => {
    const [start, end] = match.indices?.groups?.claimed ?? [match.index, match.index + match[0].length];
    return { start, end };
  });
}
function maskOf(text, spans) {
  const mask = new Uint8Array(text.length);
  for (const { start, end } of spans) mask.fill(1, start, end);
  return mask;
}
function holdsName(text, { underscore, hyphen, camel }) {
  return text.includes(underscore) || text.includes(hyphen) || text.includes(camel);
}

export {
  claimMatches,
  spansOf,
  maskOf,
  holdsName
};
