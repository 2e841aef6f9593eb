import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../src/support/problem.ts";
import { harborFiles } from "../support/harbor.ts";
import { mixExs, packagesOf, prune } from "./mix-project.ts";

const deps = fc.array(
  fc.record({
    isKept: fc.boolean(),
    fence: fc.constantFrom("none", "none", "stays", "goes"),
    form: fc.constantFrom('{:N, "1"}', '{:"N", "1", only: [:dev]}', '{\n:N,\n# in N\n"1"\n}', "N()", "{:N, @N}"),
    before: fc.constantFrom("", " ", "\n", "\n\n", "\n\t", "\n# on N\n", "\n\n# apart\n\n"),
    after: fc.constantFrom("", "", " # by N\n"),
  }),
  { maxLength: 6 },
);

function projectOf(list, endsInComma) {
  const items = list.map(({ fence, form, before, after }, index) => {
    const item = `${before}${form}${endsInComma || index < list.length - 1 ? "," : ""}${after}`;
    const fenced = fence === "none" ? item : `\n# uniform:lib:${fence}\n${item}\n# /uniform:lib:${fence}\n`;
    return fenced.replaceAll("N", `dep${index}`);
  });
  const definitions = list.map(({ form }, index) => {
    if (form === "N()") return `defp dep${index}, do: {:dep${index}, "1"}\n`;
    return form.includes("@") ? `@dep${index} "1"\n` : "";
  });
  return mixExs(`${definitions.join("")}defp deps do\n[${items.join("")}]\nend`);
}

test("a list in any layout prunes to valid code with exactly the kept deps, whichever fences go", () => {
  fc.assert(
    fc.property(deps, fc.boolean(), fc.constantFrom("\n", "\r\n"), (list, endsInComma, lineEnd) => {
      const namesWhere = (holds) => list.flatMap((dep, index) => (holds(dep) ? [`dep${index}`] : []));
      const before = projectOf(list, endsInComma).replaceAll("\n", lineEnd);
      const kept = namesWhere((dep) => dep.isKept);
      const { text, warnings } = prune(before, kept);

      expect(warnings).toEqual([]);
      expect([...packagesOf(text).names]).toEqual(kept);
      expect(text.replaceAll(lineEnd, "")).not.toMatch(/[\r\n]/);
      const lasting = /# \/?uniform:.*|# apart/g;
      expect(text.match(lasting)).toEqual(before.match(lasting));
      for (const name of kept) expect(text.split(name).length).toBe(before.split(name).length);
      for (const name of namesWhere((dep) => !dep.isKept))
        expect(text.replace(/# (on|by) .*/g, "")).not.toContain(name);

      const fenced = text.replace(/# uniform:lib:goes[\s\S]*?# \/uniform:lib:goes/gm, "");
      expect([...packagesOf(fenced).names]).toEqual(namesWhere((dep) => dep.isKept && dep.fence !== "goes"));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("any damage to either file gives valid code or a UserError", () => {
  const files = harborFiles();
  const scraps = [...'[]{}(),|@#"\n\\;é', "", "", "do ", " end", " ++ ", " |> ", "deps()", "x = ", "%", "a: ", "\0"];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...scraps)), { maxLength: 2 });
  const damaged = (text, edits) =>
    edits.reduce(
      (all, [at, length, scrap]) => all.slice(0, at % all.length) + scrap + all.slice((at % all.length) + length),
      text,
    );
  const lock = `${String(files["mix.lock"]).split("\n").slice(0, 5).join("\n")}\n}\n`;
  const outcomes = { result: 0, error: 0 };
  fc.assert(
    fc.property(damage, damage, (projectEdits, lockEdits) => {
      let result: ReturnType<typeof prune>;
      try {
        result = prune(damaged(String(files["mix.exs"]), projectEdits), ["decimal"], {
          lock: damaged(lock, lockEdits),
        });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        outcomes.error++;
        return;
      }
      outcomes.result++;
      expect(prune(result.text, ["decimal"], { lock: result.lock }).text).toBe(result.text);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(Math.min(outcomes.result, outcomes.error)).toBeGreaterThan(50);
});

test.each([
  ["nesting", `${"[".repeat(3000)}${"]".repeat(3000)}`, ""],
  ["recursion", "deps()", "defp deps, do: [] ++ deps()"],
  ["doubling", "f0()", Array.from({ length: 40 }, (_, n) => `defp f${n}, do: f${n + 1}() ++ f${n + 1}()`).join("\n")],
])("endless %s keeps the file whole", (_kind, list, definitions) => {
  const text = mixExs(definitions, list);
  expect(prune(text, [])).toMatchObject({ text, warnings: [expect.stringContaining("kept whole")] });
});
