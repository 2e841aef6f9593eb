/** An npm registry on loopback, which serves packages that are made in memory. */
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";

export type Manifest = { name: string; version: string; [key: string]: unknown };
/** `files` are those besides the manifest and an `index.js`. */
export type Published = Manifest & { files?: Record<string, string> };

export function tarball({ files, ...manifest }: Published) {
  const all = { "package.json": JSON.stringify(manifest), "index.js": "module.exports = 1;\n", ...files };
  const blocks = Object.entries(all).flatMap(([path, text]) => {
    const [header, body] = [Buffer.alloc(512), Buffer.from(text)];
    header.write(`package/${path}`);
    header.write(`0000644\0${"0000000\0".repeat(2)}${body.length.toString(8).padStart(11, "0")}\0`, 100);
    header.write(`00000000000\0${" ".repeat(8)}0`, 136);
    header.write("ustar\x0000", 257);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

export async function startRegistry(packages: Published[]) {
  const answers = new Map<string, Buffer | string>();
  const server = createServer((request, response) => {
    const answer = answers.get(decodeURIComponent(request.url ?? ""));
    const type = Buffer.isBuffer(answer) ? "application/octet-stream" : "application/json";
    response.writeHead(answer ? 200 : 404, { "content-type": type }).end(answer ?? "{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  for (const name of new Set(packages.map((published) => published.name))) {
    const versions = packages
      .filter((published) => published.name === name)
      .map((published) => {
        const { files: _, ...manifest } = published;
        const [path, bytes] = [`/${name}/-/${name.split("/").at(-1)}-${manifest.version}.tgz`, tarball(published)];
        answers.set(path, bytes);
        const digest = (algorithm: string) => createHash(algorithm).update(bytes).digest();
        const integrity = `sha512-${digest("sha512").toString("base64")}`;
        return { ...manifest, dist: { tarball: url + path, shasum: digest("sha1").toString("hex"), integrity } };
      });
    const byVersion = (valueFor) => Object.fromEntries(versions.map((entry) => [entry.version, valueFor(entry)]));
    const document = {
      name,
      "dist-tags": { latest: versions.at(-1)?.version },
      versions: byVersion((entry) => entry),
      time: byVersion(() => "2020-01-01T00:00:00.000Z"),
    };
    answers.set(`/${name}`, JSON.stringify(document));
  }
  return { url, stop: () => server.close().closeAllConnections() };
}
