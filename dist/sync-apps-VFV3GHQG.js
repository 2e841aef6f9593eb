import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-SPSORDQY.js";
import "./chunk-XFVVWD2B.js";
import "./chunk-7WYJ7EVQ.js";
import "./chunk-IV6QTWHB.js";
import "./chunk-ZT6DIKFU.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-2YQQBNH2.js";
import "./chunk-KGWOCANB.js";
import "./chunk-UR33BFCI.js";
import "./chunk-LBJBEROG.js";
import "./chunk-N2CQMUTU.js";
import "./chunk-JX6EUVMR.js";
import "./chunk-MZU525WP.js";
import "./chunk-HDLUOLK6.js";
import "./chunk-7IADCWW6.js";
import "./chunk-WX2B6MY4.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-FBTYN3B3.js";
import "./chunk-NWLEOACC.js";
import "./chunk-ZL4NT6OH.js";
import "./chunk-PSM3K6SN.js";
import "./chunk-I4RHHOID.js";
import "./chunk-ANFQ6FLG.js";
import "./chunk-U5LLUHUT.js";
import "./chunk-L32SCPJF.js";
import "./chunk-XKOOMJ7R.js";
import "./chunk-SLN2GD3R.js";
import "./chunk-RFH3I3Q3.js";
import "./chunk-QXZP3MJB.js";
import "./chunk-5QNE3LKR.js";
import "./chunk-JIBVP5R7.js";
export {
  DEFAULT_CONCURRENCY,
  syncApps
};
