import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/elixir/modules/standard-library.ts
var NAMESPACES = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor
  EEx Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List
  Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol
  Range Record Regex Registry Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s+/)
);
function mayComeFromOutside(module, packages) {
  const head = module.split(".", 1)[0];
  return NAMESPACES.has(head) || packages.some((name) => name.replaceAll("_", "").startsWith(head.toLowerCase()));
}

export {
  NAMESPACES,
  mayComeFromOutside
};
