import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  DEFAULT_CONCURRENCY,
  syncApps
} from "./chunk-3RSLGY3Q.js";
import "./chunk-KQD54ZVP.js";
import "./chunk-EJZX73VC.js";
import "./chunk-LK2Q4ZUU.js";
import "./chunk-7Z25N7MM.js";
import "./chunk-FNJ5LZWA.js";
import "./chunk-7U2MCDE3.js";
import "./chunk-TARA7MYQ.js";
import "./chunk-KGWOCANB.js";
import "./chunk-UR33BFCI.js";
import "./chunk-BEZ64AKD.js";
import "./chunk-PR6DAATP.js";
import "./chunk-JX6EUVMR.js";
import "./chunk-MZU525WP.js";
import "./chunk-ZQ46ZSSI.js";
import "./chunk-225ZVSAX.js";
import "./chunk-WX2B6MY4.js";
import "./chunk-SXGOAGTW.js";
import "./chunk-QNK55D5D.js";
import "./chunk-FBTYN3B3.js";
import "./chunk-NWLEOACC.js";
import "./chunk-ZL4NT6OH.js";
import "./chunk-YNVYKIUW.js";
import "./chunk-3OLUZV6U.js";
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
