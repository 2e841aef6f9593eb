import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/elixir/stdlib/made-up-root.ts
import { posix } from "node:path";
var TOP = "/uniform-eject";
var ROOT = `${TOP}/8/7/6/5/4/3/2/1/base-project`;
var HOME = "/uniform-eject-home";
function expand(path, from = ".") {
  const withHome = (part) => part.replace(/^~(?=$|\/)/, HOME);
  return posix.resolve(ROOT, withHome(from), withHome(path));
}
function realFolder(path) {
  if (`${path}/`.startsWith(`${HOME}/`)) return path.replace(HOME, "~");
  return `${path}/`.startsWith(`${TOP}/`) ? posix.relative(ROOT, path) || "." : path;
}

export {
  HOME,
  expand,
  realFolder
};
