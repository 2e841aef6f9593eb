/** A lock is its tool's own, and nothing in it is renamed. */
const LOCK =
  /(?:\.lock(?:file|\.json|\.hcl)?|(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.(?:work\.)?sum|Package\.resolved))$/;

export function isLock(path: string): boolean {
  return LOCK.test(path);
}
