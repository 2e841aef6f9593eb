/** Absolute paths for `__DIR__` and `Path.expand`. They are made up, since a result may not depend on the machine. */
import { posix } from "node:path";

const TOP = "/uniform-eject";
/** Deep enough for a destination several folders above it. */
const ROOT = `${TOP}/8/7/6/5/4/3/2/1/base-project`;
export const HOME = "/uniform-eject-home";

export function expand(path: string, from = "."): string {
  const withHome = (part: string): string => part.replace(/^~(?=$|\/)/, HOME);
  return posix.resolve(ROOT, withHome(from), withHome(path));
}

/** A made-up path as seen from the Base Project, or from `~`. Any other stays as it is. */
export function realFolder(path: string): string {
  if (`${path}/`.startsWith(`${HOME}/`)) return path.replace(HOME, "~");
  return `${path}/`.startsWith(`${TOP}/`) ? posix.relative(ROOT, path) || "." : path;
}
