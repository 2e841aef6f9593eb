/** One entry of `mix.lock` as Mix writes it: the name, then the version of a Hex package or the commit of a git one. */
const ENTRY = /"([^"]+)"(?::| =>) \{:(?:hex, [^,]+, "([^"]+)"|git, "[^"]*", "([^"]{7}))/g;

/** The version that a lock pins for each package, for showing to people. */
export function pinnedVersions(lock: string): Map<string, string> {
  return new Map([...lock.matchAll(ENTRY)].map(([, name = "", version, commit = ""]) => [name, version ?? commit]));
}
