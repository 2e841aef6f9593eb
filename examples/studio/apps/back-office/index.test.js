import assert from "node:assert/strict";
import { test } from "node:test";
import { page } from "./index.js";

test("shows the wage for the week", () => assert.match(page, /720\.00 EUR/));
