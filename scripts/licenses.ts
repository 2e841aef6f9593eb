import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface PackageFile {
  readonly name: string;
  readonly version: string;
  readonly license: string;
}

/** The licences of the packages that `files` belong to, as one text. */
export function collectLicenses(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set([...new Set(folders)].map(describePackage))].sort().join(`\n${"-".repeat(80)}\n\n`);
}

function describePackage(folder: string): string {
  const { name, version, license }: PackageFile = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  return `${[`${name} ${version} (${license})`, ...texts].join("\n\n")}\n`;
}
