import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/project/names.ts
function spell(name) {
  const words = name.split(/[_.-]/);
  return {
    underscore: words.join("_"),
    hyphen: words.join("-"),
    camel: words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("")
  };
}
function isValidName(name) {
  return /^[a-z][a-z0-9_]*$/.test(name);
}
var NAME_HINT = "use lower-case letters, digits and underscores, with a letter first, as in my_app.";

export {
  spell,
  isValidName,
  NAME_HINT
};
