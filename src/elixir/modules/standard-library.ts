import { headOf } from "./names.ts";

/** The first words of the modules that come with Elixir. */
export const NAMESPACES = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor
  EEx Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List
  Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol
  Range Record Regex Registry Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s+/),
);

export function comesWithElixir(module: string): boolean {
  return NAMESPACES.has(headOf(module));
}

/** Whether Elixir or one of these packages, going by its name, may define the module. */
export function mayComeFromOutside(module: string, packages: readonly string[]): boolean {
  const head = headOf(module);
  return comesWithElixir(module) || packages.some((name) => name.replaceAll("_", "").startsWith(head.toLowerCase()));
}
