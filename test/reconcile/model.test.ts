/** Plays random histories against a model of what the target should hold. `scripts/histories.ts` plays long rounds. */
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { openShortLine } from "../support/github/short-line.ts";
import { history } from "./histories/events.ts";
import { Model } from "./histories/model.ts";
import type { Tally } from "./histories/quick-world.ts";
import { Stage } from "./histories/stage.ts";
import { useGitHub } from "./world.ts";

const { MODEL_SEED = "1", MODEL_HISTORIES = "1,2,3,4", MODEL_SHRINK, MODEL_TALLY } = process.env;
/** One history in so many goes over HTTP to real git throughout. */
const UNHURRIED = 20;

const github = await useGitHub();
const shortLine = await openShortLine(github);
const personalToken = github.createToken({ kind: "personal" });
const tally: Tally = {};

afterAll(() => {
  if (MODEL_TALLY) writeFileSync(MODEL_TALLY, JSON.stringify(tally));
});

test.for(MODEL_HISTORIES.split(",").map(Number))(
  "history %i converges, with no force, no lost work and no needless write",
  { timeout: MODEL_SHRINK ? 0 : undefined },
  async (number) => {
    const round = { github, personalToken, tally, shortLine: number % UNHURRIED === 0 ? undefined : shortLine };
    const converges = fc.asyncProperty(history, async ({ setting, steps, lastMerge }) => {
      const stage = new Stage(round, setting);
      try {
        expect((await stage.sync()).status).toBe("opened");
        const model = new Model(stage);
        for (const next of steps) await model.play(next);
        await model.finish(lastMerge);
      } finally {
        stage.world.remove();
      }
    });
    const seed = Number(MODEL_SEED) * 100_003 + number;
    await fc.assert(converges, { seed, numRuns: 1, unbiased: true, endOnFailure: !MODEL_SHRINK });
    tally["histories passed"] = (tally["histories passed"] ?? 0) + 1;
  },
);
