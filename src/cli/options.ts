/** What several commands have in common. */

import { Option } from "commander";
import { usageError } from "../support/problem.ts";

export function whereOption(): Option {
  return new Option("--where <condition>", "keep the apps that meet a Liquid condition");
}

export function jsonOption(): Option {
  return new Option("--json", "print JSON");
}

export function repositoryOption(): Option {
  return new Option("--repository <pattern>", "stands in for the Blueprint's target.repository");
}

export function refOption(fallback: "HEAD" | "the working tree"): Option {
  return new Option("--ref <rev>", `read this commit (default: ${fallback})`);
}

export function examples(...commands: readonly string[]): string {
  return `\nExamples:\n${commands.map((command) => `  uniform-eject ${command}`).join("\n")}`;
}

/** Apps are chosen by name, or else by `--all` or `--where`. */
export function requireApps(names: readonly string[], { all, where }: { all?: boolean; where?: string }): void {
  if (names.length > 0 ? !all : all || where) return;
  throw usageError("name one app or several, or give --all", { hint: "`uniform-eject apps` lists the apps." });
}
