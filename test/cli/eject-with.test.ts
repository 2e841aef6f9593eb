import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder } from "../support/files.ts";
import { commit, createRepository } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

const withEjector = (script: string) =>
  createRepository({
    "uniform.yml": "name: base\neject_with: sh ejector.sh\n",
    "ejector.sh": script,
    "lib/ant/uniform.yml": "",
    "lib/bee/uniform.yml": "",
    greeting: "hello",
  });
const GREETS = 'echo "$(cat greeting) $UNIFORM_APP" >"$UNIFORM_DESTINATION/out.txt"';

test("the user's ejector runs in the Base Project's folder, and its files are written and delivered", async () => {
  const [base, destination, target] = [withEjector(GREETS), tempFolder(), new BareRepository(tempFolder(), "main")];
  expect(await cli(base, ["eject", "ant", "--destination", destination])).toMatchObject({ code: 0 });
  expect(readFiles(destination)).toEqual({ "out.txt": "hello ant\n" });
  expect(await cli(base, ["sync", "bee", "--repository", target.folder])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Pushed bee .*\n$/),
  });
  expect(target.files("uniform-eject-bee")).toEqual({ "out.txt": "hello bee\n" });
});

test("every app is affected by any commit", async () => {
  const base = withEjector(GREETS);
  commit(base, { "README.md": "Hello\n" });
  expect(await cli(base, ["affected", "--since", "HEAD~"])).toMatchObject({ code: 0, stdout: "ant\nbee\n" });
});

test.each([
  ["echo no luck; exit 3", "no luck"],
  ["true", "the eject_with command wrote no files"],
])("the ejector %j fails its app", async (script, words) => {
  const result = await cli(withEjector(script), ["eject", "ant", "--destination", tempFolder()]);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
});
