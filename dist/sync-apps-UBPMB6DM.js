import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-YIIBNRCM.js";
import "./chunk-KOBNDNJE.js";
import "./chunk-OTLQRTQZ.js";
import "./chunk-GTABAYPU.js";
import "./chunk-EKUKHOSM.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-OKHECAGK.js";
import "./chunk-UMH63DM3.js";
import "./chunk-O5HQS375.js";
import "./chunk-NIYPNZKG.js";
import "./chunk-OCM7A4HN.js";
import "./chunk-VV724ZBR.js";
import "./chunk-P63PJTFE.js";
import "./chunk-IXHLYJJC.js";
import "./chunk-7IADCWW6.js";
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
import "./chunk-AUUMVOWY.js";
import "./chunk-L32SCPJF.js";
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
