import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-LPEJ7SN6.js";
import "./chunk-KY2SXBA5.js";
import "./chunk-72Q7V6ZG.js";
import "./chunk-T6NHG7Q6.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-DXTTQFML.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-KSLF5D7R.js";
import "./chunk-ONVPF7MW.js";
import "./chunk-ZB6VMCYO.js";
import "./chunk-D5X2SB7K.js";
import "./chunk-JO2JXUAT.js";
import "./chunk-5XF5RX4X.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-LDHLMJEU.js";
import "./chunk-ZRGFEECR.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-NTY3GBTJ.js";
import "./chunk-DQLJMDOX.js";
import "./chunk-RPF2TSEE.js";
import "./chunk-ZMUC2MSJ.js";
import "./chunk-4LXQUOLO.js";
import "./chunk-S4UOG2KT.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
import "./chunk-NWLEOACC.js";
import "./chunk-PIVZHJ3E.js";
import "./chunk-7UTQRMJ2.js";
import "./chunk-5V5IFXGY.js";
import "./chunk-6HLOTUGE.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-EWITWTPH.js";
import "./chunk-FCPGJ5WH.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_CONCURRENCY,
  syncApps
};
