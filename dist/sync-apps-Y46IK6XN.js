import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-IFJLMQFN.js";
import "./chunk-KOBNDNJE.js";
import "./chunk-4OYAXLL3.js";
import "./chunk-4WGGC5JU.js";
import "./chunk-FJFYLUHI.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-CN2KVTHY.js";
import "./chunk-TQFGIOYV.js";
import "./chunk-MVVZDCI6.js";
import "./chunk-3MH46FUB.js";
import "./chunk-SZOZX7L2.js";
import "./chunk-VV724ZBR.js";
import "./chunk-OSR2TA7I.js";
import "./chunk-HP3CRBUC.js";
import "./chunk-5ZNXBFR7.js";
import "./chunk-U3VMF3RE.js";
import "./chunk-5RTYVKZ7.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-L4QXKZOX.js";
import "./chunk-NWLEOACC.js";
import "./chunk-ZL4NT6OH.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-O63G27RL.js";
import "./chunk-A5PBJONF.js";
import "./chunk-44CP6IYP.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-K5ZK5IQC.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_CONCURRENCY,
  syncApps
};
