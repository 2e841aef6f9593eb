import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/project/numbers.ts
var DECIMAL = /^[-+]?(\d+\.\d*|\.\d+|\d+(?=e))(e[-+]?\d+)?$/i;
function numberOf(value) {
  if (typeof value === "number") return value;
  return typeof value === "string" && DECIMAL.test(value) && String(Number(value)) !== value ? Number(value) : void 0;
}

export {
  numberOf
};
