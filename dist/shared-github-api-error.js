import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/github/api-error.ts
function isApiError(error) {
  return error instanceof Error && typeof error.status === "number";
}

export {
  isApiError
};
