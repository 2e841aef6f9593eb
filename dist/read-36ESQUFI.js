import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  readYamlBlueprint,
  readYamlManifest
} from "./chunk-CNRPYX5I.js";
import "./chunk-RXJOFPTZ.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-K5ZK5IQC.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  readYamlBlueprint,
  readYamlManifest
};
