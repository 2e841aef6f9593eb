import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/isolate.ts"],
    // Tests start real git and Node processes, which a busy runner slows a lot.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // They also wait for those, so a worker for each core would leave the cores partly idle.
    maxWorkers: availableParallelism() + 1,
  },
});
