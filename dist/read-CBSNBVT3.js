import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readYamlBlueprint,
  readYamlManifest
} from "./chunk-2XWLKMWD.js";
import "./chunk-RXJOFPTZ.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-LDHLMJEU.js";
import "./chunk-NWLEOACC.js";
import "./chunk-6HLOTUGE.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-EWITWTPH.js";
import "./chunk-FCPGJ5WH.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readYamlBlueprint,
  readYamlManifest
};
