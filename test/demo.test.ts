import { expect, test } from "vitest";
import { ROOT, run } from "./support/cli.ts";

test("the demo syncs, changes a lib, and shows the diff that each affected target got", async () => {
  const { code, stdout, stderr } = await run("sh", ["examples/demo.sh"], ROOT);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const statuses = [...stdout.matchAll(/^([a-z_-]+): ([\w-]+) /gm)].map(([, app, status]) => `${app} ${status}`);
  const all = (status: string) => ["bakery", "book_shop", "notice_board"].map((app) => `${app} ${status}`);
  expect(statuses).toEqual([
    ...all("opened"),
    ...all("in-sync"),
    "bakery opened",
    "book_shop opened",
    "bakery in-sync",
    "back-office opened",
    "booking opened",
  ]);
  expect(stdout).toContain("lib/money/money.ex -> money -> cart -> bakery");
  expect(stdout.match(/^\+ {2}def format\(cents\) when/gm)).toHaveLength(2);
  expect(stdout).toMatch(
    /bakery: carried.*\nalso affects: book_shop\n.*^\+.*get_env\(:market_base, :currency, "EUR"\)/ms,
  );
  const booking = stdout.slice(stdout.indexOf("\napps/booking/"));
  expect(booking).toMatch(/start:booking.*"Home"/s);
  expect(booking).not.toMatch(/back-office|payroll|Salaries/);
});
