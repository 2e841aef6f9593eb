import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/project/extra.ts
function isDataMap(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function mergeExtra(layers) {
  const merged = /* @__PURE__ */ new Map();
  for (const [key, value] of layers.flatMap((layer) => [...layer])) {
    if ("native" in value) merged.set(key, value);
    else if (value.data === null) merged.delete(key);
    else {
      const earlier = merged.get(key);
      const beneath = isDataMap(value.data) ? value.beneath ?? earlier?.native ?? earlier?.beneath : void 0;
      merged.set(key, { data: mergeData(earlier?.data, value.data), beneath, location: value.location });
    }
  }
  return merged;
}
function mergeData(earlier, later) {
  if (!isDataMap(later)) return later;
  const merged = new Map(isDataMap(earlier) ? Object.entries(earlier) : []);
  for (const [key, value] of Object.entries(later)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergeData(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

export {
  isDataMap,
  mergeExtra
};
