import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/elixir/mix/pins.ts
var ENTRY = /"([^"]+)"(?::| =>) \{:(?:hex, [^,]+, "([^"]+)"|git, "[^"]*", "([^"]{7}))/g;
function pinnedVersions(lock) {
  return new Map([...lock.matchAll(ENTRY)].map(([, name = "", version, commit = ""]) => [name, version ?? commit]));
}

export {
  pinnedVersions
};
