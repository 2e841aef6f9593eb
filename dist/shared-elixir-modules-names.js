import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/elixir/modules/names.ts
function* directivesUpTo(last) {
  for (let directive = last; directive; directive = directive.before) yield directive;
}
function resolve(reference, lender) {
  if (!reference) return void 0;
  const { name, isFull, after } = reference;
  const head = headOf(name);
  const extend = (start) => start && { ...start, module: start.module + name.slice(head.length) };
  for (let directive = isFull ? void 0 : after; directive; directive = directive.before) {
    if (directive.kind === "alias" && directive.as === head) return extend(resolve(directive.target, lender));
    const lent = directive.kind === "use" && !directive.isQuoted ? lender?.(directive) : void 0;
    if (lent?.has(head)) return extend(lent.get(head));
  }
  return { module: name };
}
function headOf(module) {
  const dot = module.indexOf(".");
  return dot === -1 ? module : module.slice(0, dot);
}
function lastOf(module) {
  return module.slice(module.lastIndexOf(".") + 1);
}
function fullName(name) {
  return name === void 0 ? void 0 : { name, isFull: true };
}
function below(parent, name) {
  return parent && { ...parent, name: `${parent.name}.${name}` };
}

// src/elixir/modules/standard-library.ts
var NAMESPACES = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor
  EEx Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List
  Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol
  Range Record Regex Registry Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s+/)
);
function comesWithElixir(module) {
  return NAMESPACES.has(headOf(module));
}
function mayComeFromOutside(module, packages) {
  const head = headOf(module);
  return comesWithElixir(module) || packages.some((name) => name.replaceAll("_", "").startsWith(head.toLowerCase()));
}

export {
  directivesUpTo,
  resolve,
  headOf,
  lastOf,
  fullName,
  below,
  NAMESPACES,
  comesWithElixir,
  mayComeFromOutside
};
