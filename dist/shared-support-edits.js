import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/edits.ts
function inOrder(edits) {
  let done = 0;
  const isInsertion = ({ start, end }) => Number(start === end);
  return edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end).filter(({ start, end }) => {
    if (start < done) return false;
    done = end;
    return true;
  });
}
function applyEdits(text, edits) {
  let [result, done] = ["", 0];
  for (const edit of inOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export {
  inOrder,
  applyEdits
};
