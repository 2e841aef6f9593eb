import assert from "node:assert/strict";
import { test } from "node:test";
import { page } from "./index.js";

test("shows the price of a lesson", () => assert.match(page, /18\.00 EUR/));
