import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A file's content, or a link, an executable, or `null` to delete it. */
export type FileSpec = string | Buffer | { link: string } | { executable: string } | null;
export type Files = Record<string, FileSpec>;

/** Removed when the test file ends. */
export function tempFolder() {
  return mkdtempSync(join(tmpdir(), "folder-"));
}

export function writeFiles(root: string, files: Files) {
  for (const [path, spec] of Object.entries(files)) {
    const file = join(root, path);
    rmSync(file, { recursive: true, force: true });
    if (spec === null) continue;
    mkdirSync(dirname(file), { recursive: true });
    if (typeof spec === "string" || Buffer.isBuffer(spec)) writeFileSync(file, spec);
    else if ("link" in spec) symlinkSync(spec.link, file);
    else {
      writeFileSync(file, spec.executable);
      chmodSync(file, 0o755);
    }
  }
  return root;
}

/** Everything below `root` but `.git`, in the form that `writeFiles` takes. Only UTF-8 becomes a string. */
export function readFiles(root: string, prefix = ""): Files {
  const files: Files = {};
  for (const name of readdirSync(join(root, prefix)).sort()) {
    const path = prefix + name;
    const stats = lstatSync(join(root, path));
    if (name === ".git") continue;
    if (stats.isDirectory()) Object.assign(files, readFiles(root, `${path}/`));
    else if (stats.isSymbolicLink()) files[path] = { link: readlinkSync(join(root, path)) };
    else {
      const bytes = readFileSync(join(root, path));
      const text = bytes.toString();
      files[path] = stats.mode & 0o100 ? { executable: text } : Buffer.from(text).equals(bytes) ? text : bytes;
    }
  }
  return files;
}
