import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/support/collections.ts
function remember(cache, key, make) {
  const known = cache.get(key);
  if (known !== void 0 || cache.has(key)) return known;
  const made = make();
  cache.set(key, made);
  return made;
}
function unique(items) {
  return [...new Set(items)];
}

export {
  remember,
  unique
};
