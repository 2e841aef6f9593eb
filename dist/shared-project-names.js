"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  NAME_HINT: () => NAME_HINT,
  isValidName: () => isValidName,
  spell: () => spell
});
module.exports = __toCommonJS(stdin_exports);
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
module.exports = { ...module.exports };
