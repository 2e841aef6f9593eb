import fc from "fast-check";
import { expect, test } from "vitest";
import { renderSummary } from "../../src/action/summary.ts";

test("a summary keeps within its limit, and closes every fence and fold that it opens", () => {
  const lines = fc.array(fc.constantFrom("plain", "```", "`".repeat(40), "é😀", "</details>"), {
    maxLength: 80,
    size: "max",
  });
  const fold = fc.record({
    title: fc.constantFrom("app", "</summary>\n\n<b>"),
    content: lines.map((all) => all.join("\n")),
  });
  const blocks = fc.array(fc.oneof(fc.constant("Some words"), fold));
  const property = fc.property(blocks, fc.integer({ min: 100, max: 3000 }), (all, limit) => {
    const summary = renderSummary(all, limit);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(limit);
    const outsideCode = summary.replace(/^(`{3,})\n.*?^\1$/gms, "");
    expect(outsideCode.replace(/<details><summary>[^<\n]*<\/summary>[^<`]*<\/details>/g, "")).not.toMatch(/[<`]/);
  });
  fc.assert(property, { seed: 1 });
});

test("a summary says when it had to leave something out", () => {
  expect(renderSummary(["Fits", "x".repeat(500)], 200)).toMatch(/^Fits\n\nSome of this summary did not fit/);
});
