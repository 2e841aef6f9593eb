import type { Data, Extra, ExtraValue } from "./model.ts";

export type DataMap = { readonly [key: string]: Data };

export function isDataMap(data: Data | undefined): data is DataMap {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Later layers win. YAML maps merge deeply and `null` removes a key; an Elixir value replaces whole. */
export function mergeExtra(layers: readonly Extra[]): Extra {
  const merged = new Map<string, ExtraValue>();
  for (const [key, value] of layers.flatMap((layer) => [...layer])) {
    if ("native" in value) merged.set(key, value);
    else if (value.data === null) merged.delete(key);
    else {
      const earlier = merged.get(key);
      const beneath = isDataMap(value.data) ? (value.beneath ?? earlier?.native ?? earlier?.beneath) : undefined;
      merged.set(key, { data: mergeData(earlier?.data, value.data), beneath, location: value.location });
    }
  }
  return merged;
}

function mergeData(earlier: Data | undefined, later: Data): Data {
  if (!isDataMap(later)) return later;
  const merged = new Map(isDataMap(earlier) ? Object.entries(earlier) : []);
  for (const [key, value] of Object.entries(later)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergeData(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}
