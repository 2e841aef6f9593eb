import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readYamlBlueprint,
  readYamlManifest
} from "./chunk-R7OCFQHH.js";
import "./chunk-RXJOFPTZ.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-EODG2YJF.js";
import "./chunk-NWLEOACC.js";
import "./chunk-E46CWFJ3.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-NHNR5UCL.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readYamlBlueprint,
  readYamlManifest
};
