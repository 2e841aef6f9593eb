/** Two habits that projects bring from Uniform. */
import { expect, test } from "vitest";
import { eject } from "../support/project.ts";
import { withDeps } from "./mix-project.ts";

const project = (rules: string, files = {}) => ({
  "mix.exs": withDeps('{:gone, "1"},', "# touches it", '{:kept, "1"},', "# stays", '{:also, "1"}'),
  "config/config.exs": "import Config\nconfig :base, Uniform, blueprint: Rules\n",
  "lib/rules.ex": `defmodule Rules do\n  use Uniform.Blueprint\n${rules}\nend\n`,
  "lib/shop/uniform.exs": "[mix_deps: [:kept, :also]]",
  ...files,
});

test("a comment directly below a pruned dep goes", async () => {
  expect(String((await eject(project(""))).files["mix.exs"]).match(/#.*/g)).toEqual(["# stays"]);
});

test("eject_fences keeps what earlier modifiers appended to a closing fence", async () => {
  const rules =
    'modify ~r/notes/, &eject_fences(&1, &2, "~~")\nmodify ~r/notes/, &(&1 <> "two")\nmodify ~r/notes/, &(&1 <> "one ")';
  const { files } = await eject(
    project(rules, { "lib/shop/notes": "top\n~~ uniform:remove\nhidden\n~~ /uniform:remove" }),
  );
  expect(files["lib/shop/notes"]).toBe("top\none two");
});
