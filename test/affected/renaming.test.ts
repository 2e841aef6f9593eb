import { expect, test } from "vitest";
import { findAffected } from "../../src/affected/find-affected.ts";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { commit, createRepository } from "../support/git.ts";

const blueprint = (rename: string) => `rename: { ${rename} }`;
const mixExs = (module: string) => `defmodule ${module}.MixProject do\n  def project, do: [app: :acme]\nend\n`;

test("what renaming leaves alone decides about files that did not change", async () => {
  const repository = Repository.open(
    createRepository({
      "uniform.yml": blueprint("mode: plain"),
      "mix.exs": mixExs("Acme"),
      "lib/shop/uniform.yml": "",
      "lib/shop/notes": "acmes acme_users acme-ui acme_core AcMe",
      "lib/desk/uniform.yml": "",
    }),
  );
  for (const change of [
    { "uniform.yml": blueprint("mode: careful") },
    { "uniform.yml": blueprint("mode: careful, keep: acme_users") },
    { "tools/package.json": '{"dependencies": {"acme-ui": "1"}}' },
    { "tools/Cargo.lock": 'name = "acme_core"\nversion = "1"\nsource = "registry"\n' },
    { "mix.exs": mixExs("AcMe") },
  ]) {
    const before = repository.snapshot("HEAD");
    const project = await loadProject(repository.snapshot(commit(repository.folder, change)));
    const { apps } = await findAffected(project, before);
    expect(
      apps.map(({ name }) => name),
      JSON.stringify(change),
    ).toEqual(["shop"]);
  }
});
