import { expect, test } from "vitest";
import { summaries } from "./findings.ts";

const CONFIG = `import Config
# uniform:remove
config :my_base, gone: "https://example.com/my_base"
# /uniform:remove
config :my_base, docs: "https://github.com/my-base/handbook", again: "https://github.com/my-base/handbook"
config :my_base, db: "ecto://localhost/my_base_dev", tools: "my-base/tools", own: "my_base/logo"
`;
const FILES = {
  "lib/shop/uniform.yml": "",
  "config/config.exs": CONFIG,
  "config/my_base/logo": "",
  "config/Dockerfile": "# The builder\nFROM my-base/elixir:1\n",
  "config/app.js": 'import "@my-base/ui";\n',
};
const RULES = "base_files: { file: config/** }\n";

test("an address that plain renaming changes is a warning at its source line", async () => {
  expect(await summaries(RULES, FILES)).toEqual([
    'warning config/Dockerfile:2:6: renaming changes the image "my-base/elixir:1"',
    'warning config/app.js:1:9: renaming changes the npm package "@my-base/ui"',
    'warning config/config.exs:5:33: renaming changes the URL "github.com/my-base/handbook"',
    'warning config/config.exs:6:62: renaming changes what may be a repository or image "my-base/tools"',
  ]);
});

test("careful renaming leaves only a doubt, which keep settles", async () => {
  expect(await summaries(`${RULES}rename: { mode: careful }`, FILES)).toEqual([
    expect.stringContaining('"my-base/tools"'),
  ]);
  expect(await summaries(`${RULES}rename: { mode: careful, keep: my-base/tools }`, FILES)).toEqual([]);
});

test("a lock that names a renamed package of the project's is a warning", async () => {
  const files = {
    "lib/shop/uniform.yml": "",
    "lib/shop/package-lock.json": '{"name": "my_base",\n"ui": "file:my_base_ui"}',
    "lib/shop/yarn.lock": 'resolved "https://example.com/my_base.tgz"',
  };
  expect(await summaries("", files)).toEqual([
    expect.stringMatching(/^warning lib\/shop\/package-lock.json:2:13: this lock names "my_base_ui"/),
  ]);
});

test("a link that renaming breaks is a warning", async () => {
  const files = {
    "lib/my_base/terms.txt": "",
    "lib/shop/uniform.yml": "",
    "lib/shop/broken": { link: "../my_base/terms.txt" },
    "lib/shop/sound": { link: "terms.txt" },
  };
  expect(await summaries("deps: { always: { lib: my_base } }", files)).toEqual([
    "warning lib/shop/broken: this link leads to lib/my_base/terms.txt, which the app does not have at that path",
  ]);
});

test.each([
  ["config/ci.yml", "name: my-base/api", 'repository or image "my-base/api"'],
  ["config/setup.sh", "npm install -g my-base-cli ./my-base && ls my-base", 'package "my-base-cli"'],
  ["config/requirements.txt", "my-base-sdk==1.0", 'package "my-base-sdk"'],
])("what may be someone else's in %s is a warning", async (path, line, what) => {
  const files = { "lib/shop/uniform.yml": "", [path]: `${line}\n` };
  expect(await summaries(`${RULES}rename: { mode: careful }`, files)).toEqual([expect.stringContaining(what)]);
});
