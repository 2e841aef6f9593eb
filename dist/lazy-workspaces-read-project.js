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
  readWorkspaceProject: () => readWorkspaceProject
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_yaml_dist_compose_compose_collection = require("./shared-yaml-dist-compose-compose-collection.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_util = require("node:util");
var import_node_crypto = require("node:crypto");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_node_path7 = require("node:path");
var require_lrucache = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/lrucache.js"(exports, module2) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module2.exports = LRUCache;
  }
});
var require_parse_options = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/parse-options.js"(exports, module2) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module2.exports = parseOptions;
  }
});
var require_constants = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/constants.js"(exports, module2) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module2.exports = {
      MAX_LENGTH,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});
var require_debug = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/debug.js"(exports, module2) {
    "use strict";
    var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module2.exports = debug;
  }
});
var require_re = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/re.js"(exports, module2) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug = require_debug();
    exports = module2.exports = {};
    var re = exports.re = [];
    var safeRe = exports.safeRe = [];
    var src = exports.src = [];
    var safeSrc = exports.safeSrc = [];
    var t = exports.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token, max] of safeRegexReplacements) {
        value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});
var require_identifiers = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/identifiers.js"(exports, module2) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module2.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});
var require_semver = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/classes/semver.js"(exports, module2) {
    "use strict";
    var debug = require_debug();
    var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
    var { safeRe: re, t } = require_re();
    var parseOptions = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version, options) {
        options = parseOptions(options);
        if (version instanceof _SemVer) {
          if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
            return version;
          } else {
            version = version.version;
          }
        } else if (typeof version !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
        }
        if (version.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module2.exports = SemVer;
  }
});
var require_compare = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/compare.js"(exports, module2) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module2.exports = compare;
  }
});
var require_eq = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/eq.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module2.exports = eq;
  }
});
var require_neq = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/neq.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module2.exports = neq;
  }
});
var require_gt = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/gt.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var gt = (a, b, loose) => compare(a, b, loose) > 0;
    module2.exports = gt;
  }
});
var require_gte = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/gte.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module2.exports = gte;
  }
});
var require_lt = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/lt.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module2.exports = lt;
  }
});
var require_lte = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/lte.js"(exports, module2) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module2.exports = lte;
  }
});
var require_cmp = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/cmp.js"(exports, module2) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module2.exports = cmp;
  }
});
var require_comparator = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/classes/comparator.js"(exports, module2) {
    "use strict";
    var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY;
      }
      constructor(comp, options) {
        options = parseOptions(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug("Comparator.test", version, this.options.loose);
        if (this.semver === ANY || version === ANY) {
          return true;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range(this.value, options).test(comp.semver);
        }
        options = parseOptions(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module2.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug = require_debug();
    var SemVer = require_semver();
    var Range = require_range();
  }
});
var require_trim_comparator_whitespace = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports, module2) {
    "use strict";
    var {
      MAX_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit2 = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit2(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit2(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range, start, limit, digitRuns) => {
      if (!isDigit2(range[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit2(range[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
      if (!loose && range[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
      if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
      const hyphen = range[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
      }
      while (range[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range, start) => {
      if (range[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range[end] === ".") {
        const next = findBuildIdentifierEndIndex(range, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
      if (isDigit2(range[start])) {
        return findVersionNumberEndIndex(range, start, false, digitRuns);
      }
      return isVersionStart(range[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findVersionEndIndex = (range, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range, matchStart) => {
      let position = matchStart;
      if (isWhitespace(range[position])) {
        position++;
      }
      if (range[position] === "<" || range[position] === ">") {
        position++;
      }
      if (range[position] === "=") {
        position++;
      }
      return isWhitespace(range[position]) ? position : -1;
    };
    var trimComparatorWhitespace = (range) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range.length) {
        const matchStart = cursor;
        if (range[cursor] === "<" || range[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range.length && isVersionPrefix(range[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
        if (whitespacePosition !== -1) {
          result += range.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range, cursor, digitRuns);
      }
      return result + range.slice(copyFrom);
    };
    module2.exports = trimComparatorWhitespace;
  }
});
var require_range = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/classes/range.js"(exports, module2) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range = class _Range {
      constructor(range, options) {
        options = parseOptions(options);
        if (range instanceof _Range) {
          if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
            return range;
          } else {
            return new _Range(range.raw, options);
          }
        }
        if (range instanceof Comparator) {
          this.raw = range.value;
          this.set = [[range]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range) {
        range = range.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range, options) {
        if (!(range instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version) {
        if (!version) {
          return false;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module2.exports = Range;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug("caret", comp);
      comp = replaceTildes(comp, options);
      debug("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug("xrange", comp);
      comp = replaceStars(comp, options);
      debug("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set, version, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version)) {
          return false;
        }
      }
      if (version.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});
var require_satisfies = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/functions/satisfies.js"(exports, module2) {
    "use strict";
    var Range = require_range();
    var satisfies2 = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module2.exports = satisfies2;
  }
});
var require_max_satisfying = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/ranges/max-satisfying.js"(exports, module2) {
    "use strict";
    var SemVer = require_semver();
    var Range = require_range();
    var maxSatisfying2 = (versions, range, options) => {
      let max = null;
      let maxSV = null;
      let rangeObj = null;
      try {
        rangeObj = new Range(range, options);
      } catch (er) {
        return null;
      }
      versions.forEach((v) => {
        if (rangeObj.test(v)) {
          if (!max || maxSV.compare(v) === -1) {
            max = v;
            maxSV = new SemVer(max, options);
          }
        }
      });
      return max;
    };
    module2.exports = maxSatisfying2;
  }
});
var require_valid = (0, import_shared_runtime.__commonJS)({
  "node_modules/semver/ranges/valid.js"(exports, module2) {
    "use strict";
    var Range = require_range();
    var validRange2 = (range, options) => {
      try {
        return new Range(range, options).range || "*";
      } catch (er) {
        return null;
      }
    };
    module2.exports = validRange2;
  }
});
var require_object_hash = (0, import_shared_runtime.__commonJS)({
  "node_modules/object-hash/index.js"(exports, module2) {
    "use strict";
    var crypto = (0, import_shared_runtime.__require)("crypto");
    exports = module2.exports = objectHash2;
    function objectHash2(object, options) {
      options = applyDefaults(object, options);
      return hash(object, options);
    }
    exports.sha1 = function(object) {
      return objectHash2(object);
    };
    exports.keys = function(object) {
      return objectHash2(object, { excludeValues: true, algorithm: "sha1", encoding: "hex" });
    };
    exports.MD5 = function(object) {
      return objectHash2(object, { algorithm: "md5", encoding: "hex" });
    };
    exports.keysMD5 = function(object) {
      return objectHash2(object, { algorithm: "md5", encoding: "hex", excludeValues: true });
    };
    var hashes = crypto.getHashes ? crypto.getHashes().slice() : ["sha1", "md5"];
    hashes.push("passthrough");
    var encodings = ["buffer", "hex", "binary", "base64"];
    function applyDefaults(object, sourceOptions) {
      sourceOptions = sourceOptions || {};
      var options = {};
      options.algorithm = sourceOptions.algorithm || "sha1";
      options.encoding = sourceOptions.encoding || "hex";
      options.excludeValues = sourceOptions.excludeValues ? true : false;
      options.algorithm = options.algorithm.toLowerCase();
      options.encoding = options.encoding.toLowerCase();
      options.ignoreUnknown = sourceOptions.ignoreUnknown !== true ? false : true;
      options.respectType = sourceOptions.respectType === false ? false : true;
      options.respectFunctionNames = sourceOptions.respectFunctionNames === false ? false : true;
      options.respectFunctionProperties = sourceOptions.respectFunctionProperties === false ? false : true;
      options.unorderedArrays = sourceOptions.unorderedArrays !== true ? false : true;
      options.unorderedSets = sourceOptions.unorderedSets === false ? false : true;
      options.unorderedObjects = sourceOptions.unorderedObjects === false ? false : true;
      options.replacer = sourceOptions.replacer || void 0;
      options.excludeKeys = sourceOptions.excludeKeys || void 0;
      if (typeof object === "undefined") {
        throw new Error("Object argument required.");
      }
      for (var i = 0; i < hashes.length; ++i) {
        if (hashes[i].toLowerCase() === options.algorithm.toLowerCase()) {
          options.algorithm = hashes[i];
        }
      }
      if (hashes.indexOf(options.algorithm) === -1) {
        throw new Error('Algorithm "' + options.algorithm + '"  not supported. supported values: ' + hashes.join(", "));
      }
      if (encodings.indexOf(options.encoding) === -1 && options.algorithm !== "passthrough") {
        throw new Error('Encoding "' + options.encoding + '"  not supported. supported values: ' + encodings.join(", "));
      }
      return options;
    }
    function isNativeFunction(f) {
      if (typeof f !== "function") {
        return false;
      }
      var exp = /^function\s+\w*\s*\(\s*\)\s*{\s+\[native code\]\s+}$/i;
      return exp.exec(Function.prototype.toString.call(f)) != null;
    }
    function hash(object, options) {
      var hashingStream;
      if (options.algorithm !== "passthrough") {
        hashingStream = crypto.createHash(options.algorithm);
      } else {
        hashingStream = new PassThrough();
      }
      if (typeof hashingStream.write === "undefined") {
        hashingStream.write = hashingStream.update;
        hashingStream.end = hashingStream.update;
      }
      var hasher = typeHasher(options, hashingStream);
      hasher.dispatch(object);
      if (!hashingStream.update) {
        hashingStream.end("");
      }
      if (hashingStream.digest) {
        return hashingStream.digest(options.encoding === "buffer" ? void 0 : options.encoding);
      }
      var buf = hashingStream.read();
      if (options.encoding === "buffer") {
        return buf;
      }
      return buf.toString(options.encoding);
    }
    exports.writeToStream = function(object, options, stream) {
      if (typeof stream === "undefined") {
        stream = options;
        options = {};
      }
      options = applyDefaults(object, options);
      return typeHasher(options, stream).dispatch(object);
    };
    function typeHasher(options, writeTo, context) {
      context = context || [];
      var write = function(str) {
        if (writeTo.update) {
          return writeTo.update(str, "utf8");
        } else {
          return writeTo.write(str, "utf8");
        }
      };
      return {
        dispatch: function(value) {
          if (options.replacer) {
            value = options.replacer(value);
          }
          var type = typeof value;
          if (value === null) {
            type = "null";
          }
          return this["_" + type](value);
        },
        _object: function(object) {
          var pattern = /\[object (.*)\]/i;
          var objString = Object.prototype.toString.call(object);
          var objType = pattern.exec(objString);
          if (!objType) {
            objType = "unknown:[" + objString + "]";
          } else {
            objType = objType[1];
          }
          objType = objType.toLowerCase();
          var objectNumber = null;
          if ((objectNumber = context.indexOf(object)) >= 0) {
            return this.dispatch("[CIRCULAR:" + objectNumber + "]");
          } else {
            context.push(object);
          }
          if (typeof Buffer !== "undefined" && Buffer.isBuffer && Buffer.isBuffer(object)) {
            write("buffer:");
            return write(object);
          }
          if (objType !== "object" && objType !== "function" && objType !== "asyncfunction") {
            if (this["_" + objType]) {
              this["_" + objType](object);
            } else if (options.ignoreUnknown) {
              return write("[" + objType + "]");
            } else {
              throw new Error('Unknown object type "' + objType + '"');
            }
          } else {
            var keys = Object.keys(object);
            if (options.unorderedObjects) {
              keys = keys.sort();
            }
            if (options.respectType !== false && !isNativeFunction(object)) {
              keys.splice(0, 0, "prototype", "__proto__", "constructor");
            }
            if (options.excludeKeys) {
              keys = keys.filter(function(key) {
                return !options.excludeKeys(key);
              });
            }
            write("object:" + keys.length + ":");
            var self = this;
            return keys.forEach(function(key) {
              self.dispatch(key);
              write(":");
              if (!options.excludeValues) {
                self.dispatch(object[key]);
              }
              write(",");
            });
          }
        },
        _array: function(arr, unordered) {
          unordered = typeof unordered !== "undefined" ? unordered : options.unorderedArrays !== false;
          var self = this;
          write("array:" + arr.length + ":");
          if (!unordered || arr.length <= 1) {
            return arr.forEach(function(entry) {
              return self.dispatch(entry);
            });
          }
          var contextAdditions = [];
          var entries = arr.map(function(entry) {
            var strm = new PassThrough();
            var localContext = context.slice();
            var hasher = typeHasher(options, strm, localContext);
            hasher.dispatch(entry);
            contextAdditions = contextAdditions.concat(localContext.slice(context.length));
            return strm.read().toString();
          });
          context = context.concat(contextAdditions);
          entries.sort();
          return this._array(entries, false);
        },
        _date: function(date) {
          return write("date:" + date.toJSON());
        },
        _symbol: function(sym) {
          return write("symbol:" + sym.toString());
        },
        _error: function(err) {
          return write("error:" + err.toString());
        },
        _boolean: function(bool) {
          return write("bool:" + bool.toString());
        },
        _string: function(string) {
          write("string:" + string.length + ":");
          write(string.toString());
        },
        _function: function(fn) {
          write("fn:");
          if (isNativeFunction(fn)) {
            this.dispatch("[native]");
          } else {
            this.dispatch(fn.toString());
          }
          if (options.respectFunctionNames !== false) {
            this.dispatch("function-name:" + String(fn.name));
          }
          if (options.respectFunctionProperties) {
            this._object(fn);
          }
        },
        _number: function(number) {
          return write("number:" + number.toString());
        },
        _xml: function(xml) {
          return write("xml:" + xml.toString());
        },
        _null: function() {
          return write("Null");
        },
        _undefined: function() {
          return write("Undefined");
        },
        _regexp: function(regex) {
          return write("regex:" + regex.toString());
        },
        _uint8array: function(arr) {
          write("uint8array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _uint8clampedarray: function(arr) {
          write("uint8clampedarray:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _int8array: function(arr) {
          write("int8array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _uint16array: function(arr) {
          write("uint16array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _int16array: function(arr) {
          write("int16array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _uint32array: function(arr) {
          write("uint32array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _int32array: function(arr) {
          write("int32array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _float32array: function(arr) {
          write("float32array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _float64array: function(arr) {
          write("float64array:");
          return this.dispatch(Array.prototype.slice.call(arr));
        },
        _arraybuffer: function(arr) {
          write("arraybuffer:");
          return this.dispatch(new Uint8Array(arr));
        },
        _url: function(url) {
          return write("url:" + url.toString(), "utf8");
        },
        _map: function(map) {
          write("map:");
          var arr = Array.from(map);
          return this._array(arr, options.unorderedSets !== false);
        },
        _set: function(set) {
          write("set:");
          var arr = Array.from(set);
          return this._array(arr, options.unorderedSets !== false);
        },
        _file: function(file) {
          write("file:");
          return this.dispatch([file.name, file.size, file.type, file.lastModfied]);
        },
        _blob: function() {
          if (options.ignoreUnknown) {
            return write("[blob]");
          }
          throw Error('Hashing Blob objects is currently not supported\n(see https://github.com/puleos/object-hash/issues/26)\nUse "options.replacer" or "options.ignoreUnknown"\n');
        },
        _domwindow: function() {
          return write("domwindow");
        },
        _bigint: function(number) {
          return write("bigint:" + number.toString());
        },
        /* Node.js standard native objects */
        _process: function() {
          return write("process");
        },
        _timer: function() {
          return write("timer");
        },
        _pipe: function() {
          return write("pipe");
        },
        _tcp: function() {
          return write("tcp");
        },
        _udp: function() {
          return write("udp");
        },
        _tty: function() {
          return write("tty");
        },
        _statwatcher: function() {
          return write("statwatcher");
        },
        _securecontext: function() {
          return write("securecontext");
        },
        _connection: function() {
          return write("connection");
        },
        _zlib: function() {
          return write("zlib");
        },
        _context: function() {
          return write("context");
        },
        _nodescript: function() {
          return write("nodescript");
        },
        _httpparser: function() {
          return write("httpparser");
        },
        _dataview: function() {
          return write("dataview");
        },
        _signal: function() {
          return write("signal");
        },
        _fsevent: function() {
          return write("fsevent");
        },
        _tlswrap: function() {
          return write("tlswrap");
        }
      };
    }
    function PassThrough() {
      return {
        buf: "",
        write: function(b) {
          this.buf += b;
        },
        end: function(b) {
          this.buf += b;
        },
        read: function() {
          return this.buf;
        }
      };
    }
  }
});
var require_lib = (0, import_shared_runtime.__commonJS)({
  "node_modules/@yarnpkg/extensions/lib/index.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.packageExtensions = void 0;
    var optionalPeerDep = {
      optional: true
    };
    exports.packageExtensions = [
      // https://github.com/tailwindlabs/tailwindcss-aspect-ratio/pull/14
      [`@tailwindcss/aspect-ratio@<0.2.1`, {
        peerDependencies: {
          [`tailwindcss`]: `^2.0.2`
        }
      }],
      // https://github.com/tailwindlabs/tailwindcss-line-clamp/pull/6
      [`@tailwindcss/line-clamp@<0.2.1`, {
        peerDependencies: {
          [`tailwindcss`]: `^2.0.2`
        }
      }],
      // https://github.com/FullHuman/purgecss/commit/24116f394dc54c913e4fd254cf2d78c03db971f2
      [`@fullhuman/postcss-purgecss@3.1.3 || 3.1.3-alpha.0`, {
        peerDependencies: {
          [`postcss`]: `^8.0.0`
        }
      }],
      // https://github.com/SamVerschueren/stream-to-observable/pull/5
      [`@samverschueren/stream-to-observable@<0.3.1`, {
        peerDependenciesMeta: {
          [`rxjs`]: optionalPeerDep,
          [`zenObservable`]: optionalPeerDep
        }
      }],
      // https://github.com/sindresorhus/any-observable/pull/25
      [`any-observable@<0.5.1`, {
        peerDependenciesMeta: {
          [`rxjs`]: optionalPeerDep,
          [`zenObservable`]: optionalPeerDep
        }
      }],
      // https://github.com/keymetrics/pm2-io-agent/pull/125
      [`@pm2/agent@<1.0.4`, {
        dependencies: {
          [`debug`]: `*`
        }
      }],
      // https://github.com/visionmedia/debug/pull/727
      [`debug@<4.2.0`, {
        peerDependenciesMeta: {
          [`supports-color`]: optionalPeerDep
        }
      }],
      // https://github.com/sindresorhus/got/pull/1125
      [`got@<11`, {
        dependencies: {
          [`@types/responselike`]: `^1.0.0`,
          [`@types/keyv`]: `^3.1.1`
        }
      }],
      // https://github.com/szmarczak/cacheable-lookup/pull/12
      [`cacheable-lookup@<4.1.2`, {
        dependencies: {
          [`@types/keyv`]: `^3.1.1`
        }
      }],
      // https://github.com/prisma-labs/http-link-dataloader/pull/22
      [`http-link-dataloader@*`, {
        peerDependencies: {
          [`graphql`]: `^0.13.1 || ^14.0.0`
        }
      }],
      // https://github.com/theia-ide/typescript-language-server/issues/144
      [`typescript-language-server@*`, {
        dependencies: {
          [`vscode-jsonrpc`]: `^5.0.1`,
          [`vscode-languageserver-protocol`]: `^3.15.0`
        }
      }],
      // https://github.com/gucong3000/postcss-syntax/pull/46
      [`postcss-syntax@*`, {
        peerDependenciesMeta: {
          [`postcss-html`]: optionalPeerDep,
          [`postcss-jsx`]: optionalPeerDep,
          [`postcss-less`]: optionalPeerDep,
          [`postcss-markdown`]: optionalPeerDep,
          [`postcss-scss`]: optionalPeerDep
        }
      }],
      // https://github.com/cssinjs/jss/pull/1315
      [`jss-plugin-rule-value-function@<=10.1.1`, {
        dependencies: {
          [`tiny-warning`]: `^1.0.2`
        }
      }],
      // https://github.com/vadimdemedes/ink-select-input/pull/26
      [`ink-select-input@<4.1.0`, {
        peerDependencies: {
          react: `^16.8.2`
        }
      }],
      // https://github.com/xz64/license-webpack-plugin/pull/100
      [`license-webpack-plugin@<2.3.18`, {
        peerDependenciesMeta: {
          [`webpack`]: optionalPeerDep
        }
      }],
      // https://github.com/snowpackjs/snowpack/issues/3158
      [`snowpack@>=3.3.0`, {
        dependencies: {
          [`node-gyp`]: `^7.1.0`
        }
      }],
      // https://github.com/iarna/promise-inflight/pull/4
      [`promise-inflight@*`, {
        peerDependenciesMeta: {
          [`bluebird`]: optionalPeerDep
        }
      }],
      // https://github.com/casesandberg/reactcss/pull/153
      [`reactcss@*`, {
        peerDependencies: {
          react: `*`
        }
      }],
      // https://github.com/casesandberg/react-color/pull/746
      [`react-color@<=2.19.0`, {
        peerDependencies: {
          react: `*`
        }
      }],
      // https://github.com/angeloocana/gatsby-plugin-i18n/pull/145
      [`gatsby-plugin-i18n@*`, {
        dependencies: {
          ramda: `^0.24.1`
        }
      }],
      // https://github.com/3rd-Eden/useragent/pull/159
      [`useragent@^2.0.0`, {
        dependencies: {
          request: `^2.88.0`,
          yamlparser: `0.0.x`,
          semver: `5.5.x`
        }
      }],
      // https://github.com/apollographql/apollo-tooling/pull/2049
      [`@apollographql/apollo-tools@<=0.5.2`, {
        peerDependencies: {
          graphql: `^14.2.1 || ^15.0.0`
        }
      }],
      // https://github.com/mbrn/material-table/pull/2374
      [`material-table@^2.0.0`, {
        dependencies: {
          "@babel/runtime": `^7.11.2`
        }
      }],
      // https://github.com/babel/babel/pull/11118
      [`@babel/parser@*`, {
        dependencies: {
          "@babel/types": `^7.8.3`
        }
      }],
      // https://github.com/TypeStrong/fork-ts-checker-webpack-plugin/pull/507
      [`fork-ts-checker-webpack-plugin@<=6.3.4`, {
        peerDependencies: {
          eslint: `>= 6`,
          typescript: `>= 2.7`,
          webpack: `>= 4`,
          "vue-template-compiler": `*`
        },
        peerDependenciesMeta: {
          eslint: optionalPeerDep,
          "vue-template-compiler": optionalPeerDep
        }
      }],
      // https://github.com/react-component/animate/pull/116
      [`rc-animate@<=3.1.1`, {
        peerDependencies: {
          react: `>=16.9.0`,
          "react-dom": `>=16.9.0`
        }
      }],
      // https://github.com/react-bootstrap-table/react-bootstrap-table2/pull/1491
      [`react-bootstrap-table2-paginator@*`, {
        dependencies: {
          classnames: `^2.2.6`
        }
      }],
      // https://github.com/STRML/react-draggable/pull/525
      [`react-draggable@<=4.4.3`, {
        peerDependencies: {
          react: `>= 16.3.0`,
          "react-dom": `>= 16.3.0`
        }
      }],
      // https://github.com/jaydenseric/apollo-upload-client/commit/336691cec6698661ab404649e4e8435750255803
      [`apollo-upload-client@<14`, {
        peerDependencies: {
          graphql: `14 - 15`
        }
      }],
      // https://github.com/algolia/react-instantsearch/pull/2975
      [`react-instantsearch-core@<=6.7.0`, {
        peerDependencies: {
          algoliasearch: `>= 3.1 < 5`
        }
      }],
      // https://github.com/algolia/react-instantsearch/pull/2975
      [`react-instantsearch-dom@<=6.7.0`, {
        dependencies: {
          "react-fast-compare": `^3.0.0`
        }
      }],
      // https://github.com/websockets/ws/pull/1626
      [`ws@<7.2.1`, {
        peerDependencies: {
          bufferutil: `^4.0.1`,
          "utf-8-validate": `^5.0.2`
        },
        peerDependenciesMeta: {
          bufferutil: optionalPeerDep,
          "utf-8-validate": optionalPeerDep
        }
      }],
      // https://github.com/tajo/react-portal/pull/233
      // https://github.com/tajo/react-portal/commit/daf85792c2fce25a3481b6f9132ef61a110f3d78
      [`react-portal@<4.2.2`, {
        peerDependencies: {
          "react-dom": `^15.0.0-0 || ^16.0.0-0 || ^17.0.0-0`
        }
      }],
      // https://github.com/facebook/create-react-app/pull/9872
      [`react-scripts@<=4.0.1`, {
        peerDependencies: {
          [`react`]: `*`
        }
      }],
      // https://github.com/DevExpress/testcafe/pull/5872
      [`testcafe@<=1.10.1`, {
        dependencies: {
          "@babel/plugin-transform-for-of": `^7.12.1`,
          "@babel/runtime": `^7.12.5`
        }
      }],
      // https://github.com/DevExpress/testcafe-legacy-api/pull/51
      [`testcafe-legacy-api@<=4.2.0`, {
        dependencies: {
          "testcafe-hammerhead": `^17.0.1`,
          "read-file-relative": `^1.2.0`
        }
      }],
      // https://github.com/googleapis/nodejs-firestore/pull/1425
      [`@google-cloud/firestore@<=4.9.3`, {
        dependencies: {
          protobufjs: `^6.8.6`
        }
      }],
      // https://github.com/thinhle-agilityio/gatsby-source-apiserver/pull/58
      [`gatsby-source-apiserver@*`, {
        dependencies: {
          [`babel-polyfill`]: `^6.26.0`
        }
      }],
      // https://github.com/webpack/webpack-cli/pull/2097
      [`@webpack-cli/package-utils@<=1.0.1-alpha.4`, {
        dependencies: {
          [`cross-spawn`]: `^7.0.3`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/20156
      [`gatsby-remark-prismjs@<3.3.28`, {
        dependencies: {
          [`lodash`]: `^4`
        }
      }],
      // https://github.com/Creatiwity/gatsby-plugin-favicon/pull/65
      [`gatsby-plugin-favicon@*`, {
        peerDependencies: {
          [`webpack`]: `*`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/28759
      [`gatsby-plugin-sharp@<=4.6.0-next.3`, {
        dependencies: {
          [`debug`]: `^4.3.1`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/28759
      [`gatsby-react-router-scroll@<=5.6.0-next.0`, {
        dependencies: {
          [`prop-types`]: `^15.7.2`
        }
      }],
      // https://github.com/rebassjs/rebass/pull/934
      [`@rebass/forms@*`, {
        dependencies: {
          [`@styled-system/should-forward-prop`]: `^5.0.0`
        },
        peerDependencies: {
          react: `^16.8.6`
        }
      }],
      // https://github.com/rebassjs/rebass/pull/934
      [`rebass@*`, {
        peerDependencies: {
          react: `^16.8.6`
        }
      }],
      // https://github.com/ant-design/react-slick/pull/95
      [`@ant-design/react-slick@<=0.28.3`, {
        peerDependencies: {
          react: `>=16.0.0`
        }
      }],
      // https://github.com/mqttjs/MQTT.js/pull/1266
      [`mqtt@<4.2.7`, {
        dependencies: {
          duplexify: `^4.1.1`
        }
      }],
      // https://github.com/vuetifyjs/vue-cli-plugins/pull/155
      [`vue-cli-plugin-vuetify@<=2.0.3`, {
        dependencies: {
          semver: `^6.3.0`
        },
        peerDependenciesMeta: {
          "sass-loader": optionalPeerDep,
          "vuetify-loader": optionalPeerDep
        }
      }],
      // https://github.com/vuetifyjs/vue-cli-plugins/pull/152
      [`vue-cli-plugin-vuetify@<=2.0.4`, {
        dependencies: {
          "null-loader": `^3.0.0`
        }
      }],
      // https://github.com/vuetifyjs/vue-cli-plugins/pull/324
      [`vue-cli-plugin-vuetify@>=2.4.3`, {
        peerDependencies: {
          vue: `*`
        }
      }],
      // https://github.com/vuetifyjs/vue-cli-plugins/pull/155
      [`@vuetify/cli-plugin-utils@<=0.0.4`, {
        dependencies: {
          semver: `^6.3.0`
        },
        peerDependenciesMeta: {
          "sass-loader": optionalPeerDep
        }
      }],
      // https://github.com/vuejs/vue-cli/pull/6060/files#diff-857cfb6f3e9a676b0de4a00c2c712297068c038a7d5820c133b8d6aa8cceb146R28
      [`@vue/cli-plugin-typescript@<=5.0.0-alpha.0`, {
        dependencies: {
          "babel-loader": `^8.1.0`
        }
      }],
      // https://github.com/vuejs/vue-cli/pull/6456
      [`@vue/cli-plugin-typescript@<=5.0.0-beta.0`, {
        dependencies: {
          "@babel/core": `^7.12.16`
        },
        peerDependencies: {
          "vue-template-compiler": `^2.0.0`
        },
        peerDependenciesMeta: {
          "vue-template-compiler": optionalPeerDep
        }
      }],
      // https://github.com/apache/cordova-ios/pull/1105
      [`cordova-ios@<=6.3.0`, {
        dependencies: {
          underscore: `^1.9.2`
        }
      }],
      // https://github.com/apache/cordova-lib/pull/871
      [`cordova-lib@<=10.0.1`, {
        dependencies: {
          underscore: `^1.9.2`
        }
      }],
      // https://github.com/creationix/git-node-fs/pull/8
      [`git-node-fs@*`, {
        peerDependencies: {
          "js-git": `^0.7.8`
        },
        peerDependenciesMeta: {
          "js-git": optionalPeerDep
        }
      }],
      // https://github.com/tj/consolidate.js/pull/339
      // https://github.com/tj/consolidate.js/commit/6068c17fd443897e540d69b1786db07a0d64b53b
      [`consolidate@<0.16.0`, {
        peerDependencies: {
          mustache: `^3.0.0`
        },
        peerDependenciesMeta: {
          mustache: optionalPeerDep
        }
      }],
      // https://github.com/tj/consolidate.js/pull/339
      [`consolidate@<=0.16.0`, {
        peerDependencies: {
          velocityjs: `^2.0.1`,
          tinyliquid: `^0.2.34`,
          "liquid-node": `^3.0.1`,
          jade: `^1.11.0`,
          "then-jade": `*`,
          dust: `^0.3.0`,
          "dustjs-helpers": `^1.7.4`,
          "dustjs-linkedin": `^2.7.5`,
          swig: `^1.4.2`,
          "swig-templates": `^2.0.3`,
          "razor-tmpl": `^1.3.1`,
          atpl: `>=0.7.6`,
          liquor: `^0.0.5`,
          twig: `^1.15.2`,
          ejs: `^3.1.5`,
          eco: `^1.1.0-rc-3`,
          jazz: `^0.0.18`,
          jqtpl: `~1.1.0`,
          hamljs: `^0.6.2`,
          hamlet: `^0.3.3`,
          whiskers: `^0.4.0`,
          "haml-coffee": `^1.14.1`,
          "hogan.js": `^3.0.2`,
          templayed: `>=0.2.3`,
          handlebars: `^4.7.6`,
          underscore: `^1.11.0`,
          lodash: `^4.17.20`,
          pug: `^3.0.0`,
          "then-pug": `*`,
          qejs: `^3.0.5`,
          walrus: `^0.10.1`,
          mustache: `^4.0.1`,
          just: `^0.1.8`,
          ect: `^0.5.9`,
          mote: `^0.2.0`,
          toffee: `^0.3.6`,
          dot: `^1.1.3`,
          "bracket-template": `^1.1.5`,
          ractive: `^1.3.12`,
          nunjucks: `^3.2.2`,
          htmling: `^0.0.8`,
          "babel-core": `^6.26.3`,
          plates: `~0.4.11`,
          "react-dom": `^16.13.1`,
          react: `^16.13.1`,
          "arc-templates": `^0.5.3`,
          vash: `^0.13.0`,
          slm: `^2.0.0`,
          marko: `^3.14.4`,
          teacup: `^2.0.0`,
          "coffee-script": `^1.12.7`,
          squirrelly: `^5.1.0`,
          twing: `^5.0.2`
        },
        peerDependenciesMeta: {
          velocityjs: optionalPeerDep,
          tinyliquid: optionalPeerDep,
          "liquid-node": optionalPeerDep,
          jade: optionalPeerDep,
          "then-jade": optionalPeerDep,
          dust: optionalPeerDep,
          "dustjs-helpers": optionalPeerDep,
          "dustjs-linkedin": optionalPeerDep,
          swig: optionalPeerDep,
          "swig-templates": optionalPeerDep,
          "razor-tmpl": optionalPeerDep,
          atpl: optionalPeerDep,
          liquor: optionalPeerDep,
          twig: optionalPeerDep,
          ejs: optionalPeerDep,
          eco: optionalPeerDep,
          jazz: optionalPeerDep,
          jqtpl: optionalPeerDep,
          hamljs: optionalPeerDep,
          hamlet: optionalPeerDep,
          whiskers: optionalPeerDep,
          "haml-coffee": optionalPeerDep,
          "hogan.js": optionalPeerDep,
          templayed: optionalPeerDep,
          handlebars: optionalPeerDep,
          underscore: optionalPeerDep,
          lodash: optionalPeerDep,
          pug: optionalPeerDep,
          "then-pug": optionalPeerDep,
          qejs: optionalPeerDep,
          walrus: optionalPeerDep,
          mustache: optionalPeerDep,
          just: optionalPeerDep,
          ect: optionalPeerDep,
          mote: optionalPeerDep,
          toffee: optionalPeerDep,
          dot: optionalPeerDep,
          "bracket-template": optionalPeerDep,
          ractive: optionalPeerDep,
          nunjucks: optionalPeerDep,
          htmling: optionalPeerDep,
          "babel-core": optionalPeerDep,
          plates: optionalPeerDep,
          "react-dom": optionalPeerDep,
          react: optionalPeerDep,
          "arc-templates": optionalPeerDep,
          vash: optionalPeerDep,
          slm: optionalPeerDep,
          marko: optionalPeerDep,
          teacup: optionalPeerDep,
          "coffee-script": optionalPeerDep,
          squirrelly: optionalPeerDep,
          twing: optionalPeerDep
        }
      }],
      // https://github.com/vuejs/vue-loader/pull/1853
      // https://github.com/vuejs/vue-loader/commit/089473af97077b8e14b3feff48d32d2733ad792c
      [`vue-loader@<=16.3.3`, {
        peerDependencies: {
          "@vue/compiler-sfc": `^3.0.8`,
          webpack: `^4.1.0 || ^5.0.0-0`
        },
        peerDependenciesMeta: {
          "@vue/compiler-sfc": optionalPeerDep
        }
      }],
      // https://github.com/vuejs/vue-loader/pull/1944
      [`vue-loader@^16.7.0`, {
        peerDependencies: {
          "@vue/compiler-sfc": `^3.0.8`,
          vue: `^3.2.13`
        },
        peerDependenciesMeta: {
          "@vue/compiler-sfc": optionalPeerDep,
          vue: optionalPeerDep
        }
      }],
      // https://github.com/salesforce-ux/scss-parser/pull/43
      [`scss-parser@<=1.0.5`, {
        dependencies: {
          lodash: `^4.17.21`
        }
      }],
      // https://github.com/salesforce-ux/query-ast/pull/25
      [`query-ast@<1.0.5`, {
        dependencies: {
          lodash: `^4.17.21`
        }
      }],
      // https://github.com/reduxjs/redux-thunk/pull/251
      [`redux-thunk@<=2.3.0`, {
        peerDependencies: {
          redux: `^4.0.0`
        }
      }],
      // https://github.com/snowpackjs/snowpack/pull/3556
      [`skypack@<=0.3.2`, {
        dependencies: {
          tar: `^6.1.0`
        }
      }],
      // https://github.com/npm/metavuln-calculator/pull/8
      [`@npmcli/metavuln-calculator@<2.0.0`, {
        dependencies: {
          "json-parse-even-better-errors": `^2.3.1`
        }
      }],
      // https://github.com/npm/bin-links/pull/17
      [`bin-links@<2.3.0`, {
        dependencies: {
          "mkdirp-infer-owner": `^1.0.2`
        }
      }],
      // https://github.com/snowpackjs/rollup-plugin-polyfill-node/pull/30
      [`rollup-plugin-polyfill-node@<=0.8.0`, {
        peerDependencies: {
          rollup: `^1.20.0 || ^2.0.0`
        }
      }],
      // https://github.com/snowpackjs/snowpack/pull/3673
      [`snowpack@<3.8.6`, {
        dependencies: {
          "magic-string": `^0.25.7`
        }
      }],
      // https://github.com/elm-community/elm-webpack-loader/pull/202
      [`elm-webpack-loader@*`, {
        dependencies: {
          temp: `^0.9.4`
        }
      }],
      // https://github.com/winstonjs/winston-transport/pull/58
      [`winston-transport@<=4.4.0`, {
        dependencies: {
          logform: `^2.2.0`
        }
      }],
      // https://github.com/vire/jest-vue-preprocessor/pull/177
      [`jest-vue-preprocessor@*`, {
        dependencies: {
          "@babel/core": `7.8.7`,
          "@babel/template": `7.8.6`
        },
        peerDependencies: {
          pug: `^2.0.4`
        },
        peerDependenciesMeta: {
          pug: optionalPeerDep
        }
      }],
      // https://github.com/rt2zz/redux-persist/pull/1336
      [`redux-persist@*`, {
        peerDependencies: {
          react: `>=16`
        },
        peerDependenciesMeta: {
          react: optionalPeerDep
        }
      }],
      // https://github.com/paixaop/node-sodium/pull/159
      [`sodium@>=3`, {
        dependencies: {
          "node-gyp": `^3.8.0`
        }
      }],
      // https://github.com/gajus/babel-plugin-graphql-tag/pull/63
      [`babel-plugin-graphql-tag@<=3.1.0`, {
        peerDependencies: {
          graphql: `^14.0.0 || ^15.0.0`
        }
      }],
      // https://github.com/microsoft/playwright/pull/8501
      [`@playwright/test@<=1.14.1`, {
        dependencies: {
          "jest-matcher-utils": `^26.4.2`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/32954
      ...[
        `babel-plugin-remove-graphql-queries@<3.14.0-next.1`,
        `babel-preset-gatsby-package@<1.14.0-next.1`,
        `create-gatsby@<1.14.0-next.1`,
        `gatsby-admin@<0.24.0-next.1`,
        `gatsby-cli@<3.14.0-next.1`,
        `gatsby-core-utils@<2.14.0-next.1`,
        `gatsby-design-tokens@<3.14.0-next.1`,
        `gatsby-legacy-polyfills@<1.14.0-next.1`,
        `gatsby-plugin-benchmark-reporting@<1.14.0-next.1`,
        `gatsby-plugin-graphql-config@<0.23.0-next.1`,
        `gatsby-plugin-image@<1.14.0-next.1`,
        `gatsby-plugin-mdx@<2.14.0-next.1`,
        `gatsby-plugin-netlify-cms@<5.14.0-next.1`,
        `gatsby-plugin-no-sourcemaps@<3.14.0-next.1`,
        `gatsby-plugin-page-creator@<3.14.0-next.1`,
        `gatsby-plugin-preact@<5.14.0-next.1`,
        `gatsby-plugin-preload-fonts@<2.14.0-next.1`,
        `gatsby-plugin-schema-snapshot@<2.14.0-next.1`,
        `gatsby-plugin-styletron@<6.14.0-next.1`,
        `gatsby-plugin-subfont@<3.14.0-next.1`,
        `gatsby-plugin-utils@<1.14.0-next.1`,
        `gatsby-recipes@<0.25.0-next.1`,
        `gatsby-source-shopify@<5.6.0-next.1`,
        `gatsby-source-wikipedia@<3.14.0-next.1`,
        `gatsby-transformer-screenshot@<3.14.0-next.1`,
        `gatsby-worker@<0.5.0-next.1`
      ].map((descriptorString) => [
        descriptorString,
        {
          dependencies: {
            "@babel/runtime": `^7.14.8`
          }
        }
      ]),
      // Originally fixed in https://github.com/gatsbyjs/gatsby/pull/31837 (https://github.com/gatsbyjs/gatsby/commit/6378692d7ec1eb902520720e27aca97e8eb42c21)
      // Version updated and added in https://github.com/gatsbyjs/gatsby/pull/32928
      [`gatsby-core-utils@<2.14.0-next.1`, {
        dependencies: {
          got: `8.3.2`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/32861
      [`gatsby-plugin-gatsby-cloud@<=3.1.0-next.0`, {
        dependencies: {
          "gatsby-core-utils": `^2.13.0-next.0`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/31837
      [`gatsby-plugin-gatsby-cloud@<=3.2.0-next.1`, {
        peerDependencies: {
          webpack: `*`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/31837
      [`babel-plugin-remove-graphql-queries@<=3.14.0-next.1`, {
        dependencies: {
          "gatsby-core-utils": `^2.8.0-next.1`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/32861
      [`gatsby-plugin-netlify@3.13.0-next.1`, {
        dependencies: {
          "gatsby-core-utils": `^2.13.0-next.0`
        }
      }],
      // https://github.com/paul-soporan/clipanion-v3-codemod/pull/1
      [`clipanion-v3-codemod@<=0.2.0`, {
        peerDependencies: {
          jscodeshift: `^0.11.0`
        }
      }],
      // https://github.com/FormidableLabs/react-live/pull/180
      [`react-live@*`, {
        peerDependencies: {
          "react-dom": `*`,
          react: `*`
        }
      }],
      // https://github.com/webpack/webpack/pull/11190
      [`webpack@<4.44.1`, {
        peerDependenciesMeta: {
          "webpack-cli": optionalPeerDep,
          "webpack-command": optionalPeerDep
        }
      }],
      // https://github.com/webpack/webpack/pull/11189
      [`webpack@<5.0.0-beta.23`, {
        peerDependenciesMeta: {
          "webpack-cli": optionalPeerDep
        }
      }],
      // https://github.com/webpack/webpack-dev-server/pull/2396
      [`webpack-dev-server@<3.10.2`, {
        peerDependenciesMeta: {
          "webpack-cli": optionalPeerDep
        }
      }],
      // https://github.com/slorber/responsive-loader/pull/1/files
      [`@docusaurus/responsive-loader@<1.5.0`, {
        peerDependenciesMeta: {
          sharp: optionalPeerDep,
          jimp: optionalPeerDep
        }
      }],
      // https://github.com/import-js/eslint-plugin-import/pull/2283
      [`eslint-module-utils@*`, {
        peerDependenciesMeta: {
          "eslint-import-resolver-node": optionalPeerDep,
          "eslint-import-resolver-typescript": optionalPeerDep,
          "eslint-import-resolver-webpack": optionalPeerDep,
          "@typescript-eslint/parser": optionalPeerDep
        }
      }],
      // https://github.com/import-js/eslint-plugin-import/pull/2283
      [`eslint-plugin-import@*`, {
        peerDependenciesMeta: {
          "@typescript-eslint/parser": optionalPeerDep
        }
      }],
      // https://github.com/GoogleChromeLabs/critters/pull/91
      [`critters-webpack-plugin@<3.0.2`, {
        peerDependenciesMeta: {
          "html-webpack-plugin": optionalPeerDep
        }
      }],
      // https://github.com/terser/terser/commit/05b23eeb682d732484ad51b19bf528258fd5dc2a
      [`terser@<=5.10.0`, {
        dependencies: {
          acorn: `^8.5.0`
        }
      }],
      // https://github.com/facebook/create-react-app/pull/12364
      [`babel-preset-react-app@10.0.x <10.0.2`, {
        dependencies: {
          "@babel/plugin-proposal-private-property-in-object": `^7.16.7`
        }
      }],
      // https://github.com/facebook/create-react-app/pull/11751
      [`eslint-config-react-app@*`, {
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/vuejs/eslint-config-typescript/pull/39
      [`@vue/eslint-config-typescript@<11.0.0`, {
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/antfu/unplugin-vue2-script-setup/pull/100
      [`unplugin-vue2-script-setup@<0.9.1`, {
        peerDependencies: {
          "@vue/composition-api": `^1.4.3`,
          "@vue/runtime-dom": `^3.2.26`
        }
      }],
      // https://github.com/cypress-io/snapshot/pull/159
      [`@cypress/snapshot@*`, {
        dependencies: {
          debug: `^3.2.7`
        }
      }],
      // https://github.com/wemaintain/auto-relay/pull/95
      [`auto-relay@<=0.14.0`, {
        peerDependencies: {
          "reflect-metadata": `^0.1.13`
        }
      }],
      // https://github.com/JuniorTour/vue-template-babel-compiler/pull/40
      [`vue-template-babel-compiler@<1.2.0`, {
        peerDependencies: {
          [`vue-template-compiler`]: `^2.6.0`
        }
      }],
      // https://github.com/parcel-bundler/parcel/pull/7977
      [`@parcel/transformer-image@<2.5.0`, {
        peerDependencies: {
          [`@parcel/core`]: `*`
        }
      }],
      // https://github.com/parcel-bundler/parcel/pull/7977
      [`@parcel/transformer-js@<2.5.0`, {
        peerDependencies: {
          [`@parcel/core`]: `*`
        }
      }],
      // Experiment to unblock the usage of Parcel in E2E tests
      [`parcel@*`, {
        peerDependenciesMeta: {
          [`@parcel/core`]: optionalPeerDep
        }
      }],
      // This doesn't have an upstream PR.
      // The auto types causes two instances of eslint-config-react-app,
      // one that has access to @types/eslint and one that doesn't.
      // ESLint doesn't allow the same plugin to show up multiple times so it throws.
      // As a temporary workaround until create-react-app fixes their ESLint
      // setup we make eslint a peer dependency /w fallback.
      // TODO: Lock the range when create-react-app fixes their ESLint setup
      [`react-scripts@*`, {
        peerDependencies: {
          [`eslint`]: `*`
        }
      }],
      // https://github.com/focus-trap/focus-trap-react/pull/691
      [`focus-trap-react@^8.0.0`, {
        dependencies: {
          tabbable: `^5.3.2`
        }
      }],
      // https://github.com/bokuweb/react-rnd/pull/864
      [`react-rnd@<10.3.7`, {
        peerDependencies: {
          react: `>=16.3.0`,
          "react-dom": `>=16.3.0`
        }
      }],
      // https://github.com/jdesboeufs/connect-mongo/pull/458
      // https://github.com/jdesboeufs/connect-mongo/commit/f462a2598d1dea0722a89e1f101937d427462458
      [`connect-mongo@<5.0.0`, {
        peerDependencies: {
          "express-session": `^1.17.1`
        }
      }],
      // https://github.com/intlify/vue-i18n-next/commit/ed932b9e575807dc27c30573b280ad8ae48e98c9
      [`vue-i18n@<9`, {
        peerDependencies: {
          vue: `^2`
        }
      }],
      // https://github.com/vuejs/router/commit/c2305083a8fcb42d1bb1f3f0d92f09930124b530
      [`vue-router@<4`, {
        peerDependencies: {
          vue: `^2`
        }
      }],
      // https://github.com/unifiedjs/unified/pull/146
      [`unified@<10`, {
        dependencies: {
          "@types/unist": `^2.0.0`
        }
      }],
      // https://github.com/ntkme/react-github-btn/pull/23
      [`react-github-btn@<=1.3.0`, {
        peerDependencies: {
          react: `>=16.3.0`
        }
      }],
      // There are two candidates upstream, clean this up when either is merged.
      // - https://github.com/facebook/create-react-app/pull/11526
      // - https://github.com/facebook/create-react-app/pull/11716
      [`react-dev-utils@*`, {
        peerDependencies: {
          typescript: `>=2.7`,
          webpack: `>=4`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/asyncapi/asyncapi-react/pull/614
      [`@asyncapi/react-component@<=1.0.0-next.39`, {
        peerDependencies: {
          react: `>=16.8.0`,
          "react-dom": `>=16.8.0`
        }
      }],
      // https://github.com/xojs/xo/pull/678
      [`xo@*`, {
        peerDependencies: {
          webpack: `>=1.11.0`
        },
        peerDependenciesMeta: {
          webpack: optionalPeerDep
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/36230
      [`babel-plugin-remove-graphql-queries@<=4.20.0-next.0`, {
        dependencies: {
          "@babel/types": `^7.15.4`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/36230
      [`gatsby-plugin-page-creator@<=4.20.0-next.1`, {
        dependencies: {
          "fs-extra": `^10.1.0`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/36230
      [`gatsby-plugin-utils@<=3.14.0-next.1`, {
        dependencies: {
          fastq: `^1.13.0`
        },
        peerDependencies: {
          graphql: `^15.0.0`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/33724
      [`gatsby-plugin-mdx@<3.1.0-next.1`, {
        dependencies: {
          mkdirp: `^1.0.4`
        }
      }],
      // https://github.com/gatsbyjs/gatsby/pull/33170
      [`gatsby-plugin-mdx@^2`, {
        peerDependencies: {
          gatsby: `^3.0.0-next`
        }
      }],
      // https://github.com/thecodrr/fdir/pull/76
      // https://github.com/thecodrr/fdir/pull/80
      [`fdir@<=5.2.0`, {
        peerDependencies: {
          picomatch: `2.x`
        },
        peerDependenciesMeta: {
          picomatch: optionalPeerDep
        }
      }],
      // https://github.com/leonardfactory/babel-plugin-transform-typescript-metadata/pull/61
      [`babel-plugin-transform-typescript-metadata@<=0.3.2`, {
        peerDependencies: {
          "@babel/core": `^7`,
          "@babel/traverse": `^7`
        },
        peerDependenciesMeta: {
          "@babel/traverse": optionalPeerDep
        }
      }],
      // https://github.com/graphql-compose/graphql-compose/pull/398
      [`graphql-compose@>=9.0.10`, {
        peerDependencies: {
          graphql: `^14.2.0 || ^15.0.0 || ^16.0.0`
        }
      }],
      // https://github.com/vuetifyjs/vuetify-loader/commit/6634db3218dcc706db1c5c9e90f338ce76e9fff3
      [`vite-plugin-vuetify@<=1.0.2`, {
        peerDependencies: {
          vue: `^3.0.0`
        }
      }],
      // https://github.com/vuetifyjs/vuetify-loader/commit/6634db3218dcc706db1c5c9e90f338ce76e9fff3
      [`webpack-plugin-vuetify@<=2.0.1`, {
        peerDependencies: {
          vue: `^3.2.6`
        }
      }],
      // https://github.com/pzmosquito/eslint-import-resolver-vite/pull/22
      // https://github.com/pzmosquito/eslint-import-resolver-vite/commit/97b8111b03d3f8c66506732ac965e906568e8dc1#diff-7ae45ad102eab3b6d7e7896acd08c427a9b25b346470d7bc6507b6481575d519
      [`eslint-import-resolver-vite@<2.0.1`, {
        dependencies: {
          debug: `^4.3.4`,
          resolve: `^1.22.8`
        }
      }],
      // https://github.com/iamhosseindhv/notistack/issues/561
      // https://github.com/iamhosseindhv/notistack/pull/562
      [`notistack@^3.0.0`, {
        dependencies: {
          csstype: `^3.0.10`
        }
      }],
      // https://github.com/fastify/fastify-type-provider-typebox/issues/114
      // https://github.com/fastify/fastify-type-provider-typebox/pull/165
      [`@fastify/type-provider-typebox@^5.0.0`, {
        peerDependencies: {
          fastify: `^5.0.0`
        }
      }],
      [`@fastify/type-provider-typebox@^4.0.0`, {
        peerDependencies: {
          fastify: `^4.0.0`
        }
      }],
      // https://github.com/vuejs/devtools/pull/1097
      [`vite-plugin-vue-devtools@>=7.4.3`, {
        peerDependencies: {
          vue: `*`
        }
      }],
      // https://github.com/parcel-bundler/parcel/pull/10342
      [`@parcel/resolver-default@>=2`, {
        peerDependencies: {
          "@parcel/core": `*`
        }
      }],
      [`@parcel/node-resolver-core@>=2`, {
        peerDependencies: {
          "@parcel/core": `*`
        }
      }],
      // https://github.com/volarjs/volar.js/issues/284
      [`@volar/typescript@*`, {
        peerDependencies: {
          typescript: `*`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/volarjs/volar.js/issues/284
      [`@volar/language-server@*`, {
        peerDependencies: {
          typescript: `*`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/volarjs/volar.js/issues/284
      [`@volar/language-service@*`, {
        peerDependencies: {
          typescript: `*`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/volarjs/services/issues/125
      [`volar-service-typescript@*`, {
        peerDependencies: {
          typescript: `*`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }],
      // https://github.com/volarjs/services/issues/125
      [`volar-service-typescript-twoslash-queries@*`, {
        peerDependencies: {
          typescript: `*`
        },
        peerDependenciesMeta: {
          typescript: optionalPeerDep
        }
      }]
    ];
  }
});
var DEPENDENCY_FIELDS = [
  "peerDependencies",
  "dependencies",
  "optionalDependencies",
  "devDependencies"
];
var NOTHING = Object.freeze({});
function isFields(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function fieldsAt(value, ...keys) {
  const found = valueAt(value, keys);
  return isFields(found) ? found : NOTHING;
}
function valueAt(value, keys) {
  let found = value;
  for (const key of keys) found = isFields(found) && Object.hasOwn(found, key) ? found[key] : void 0;
  return found;
}
function textOf(value) {
  return typeof value === "string" ? value : "";
}
function rangesIn(manifest, field) {
  return Object.entries(fieldsAt(manifest, field)).map(([name, range]) => [name, String(range)]);
}
function declares(manifest, name) {
  return DEPENDENCY_FIELDS.some((field) => Object.hasOwn(fieldsAt(manifest, field), name));
}
function splitSpec(spec) {
  const at = spec.indexOf("@", 1);
  return at === -1 ? [spec, ""] : [spec.slice(0, at), spec.slice(at + 1)];
}
var PACKAGE_JSON = "package.json";
var PNPM_SETTINGS = "pnpm-workspace.yaml";
var YARN_SETTINGS = ".yarnrc.yml";
function settingAt(cut, [file, ...keys]) {
  return valueAt(file === PACKAGE_JSON ? cut.root : cut.selection.settings, keys);
}
function sift(cut, table, isUsed) {
  const [file, ...keys] = table;
  const entries = Object.entries(fieldsAt(settingAt(cut, table)));
  const used = new Map(entries.filter(([key, value]) => isUsed(key, value)));
  if (used.size === 0 && entries.length > 0) cut.unusedSettings.push({ file, keys });
  else for (const [key] of entries) if (!used.has(key)) cut.unusedSettings.push({ file, keys: [...keys, key] });
  return [...used];
}
function siftNames(cut, table) {
  const [file, ...keys] = table;
  const names = settingAt(cut, table);
  if (!Array.isArray(names)) return void sift(cut, table, (name) => !cut.isLeftBehind(name));
  for (const [index, name] of names.entries())
    if (cut.isLeftBehind(textOf(name))) cut.unusedSettings.push({ file, keys: [...keys, index] });
}
function siftRootMeta(cut) {
  siftNames(cut, [PACKAGE_JSON, "dependenciesMeta"]);
}
function isDroppedMeta(cut, name) {
  return cut.isLeftBehind(name) && !declares(cut.root, name);
}
function catalogOf(range) {
  const text = textOf(range);
  return text.startsWith("catalog:") ? text.slice("catalog:".length).trim() || "default" : void 0;
}
function catalogUse(cut, others = []) {
  const declared = cut.selection.kept.flatMap(
    ({ manifest }) => DEPENDENCY_FIELDS.flatMap((field) => rangesIn(manifest, field))
  );
  const used = new Set([...declared, ...others].map(([name, range]) => `${catalogOf(range)}
${name}`));
  return (catalog, name) => used.has(`${catalog}
${name}`);
}
function siftCatalogs(cut, holder, isUsed) {
  sift(cut, [...holder, "catalog"], (name) => isUsed("default", name));
  const catalogs = sift(
    cut,
    [...holder, "catalogs"],
    (catalog, entries) => isFields(entries) && Object.keys(entries).some((name) => isUsed(catalog, name))
  );
  for (const [catalog] of catalogs) sift(cut, [...holder, "catalogs", catalog], (name) => isUsed(catalog, name));
}
var NAME_HINT = "use letters, digits, hyphens, dots and underscores, with a letter or a digit at each end.";
function isValidName(name) {
  return /^[a-z\d](?:[\w.-]*[a-z\d])?$/i.test(name) && !name.includes("..");
}
function nameMembers(members, apps) {
  const wishes = /* @__PURE__ */ new Map();
  for (const member of members)
    (0, import_shared_support_collections.remember)(wishes, apps.get(member)?.name?.name ?? import_node_path2.posix.basename(member.folder), () => []).push(member);
  const errors = new import_shared_support_problem.ErrorCollector();
  const names = /* @__PURE__ */ new Map();
  for (const [name, rivals] of wishes) {
    const [first] = rivals.filter((member) => apps.has(member));
    for (const member of rivals) {
      const manifest = apps.get(member);
      names.set(member, manifest || rivals.length === 1 ? name : pathName(member));
      if (!manifest) continue;
      const location = manifest.name?.location ?? { path: manifest.path };
      const cure = `Give the app another one in this manifest, as in \`name: my-app\`.`;
      if (!isValidName(name))
        errors.add((0, import_shared_support_problem.configError)(`"${name}" cannot be an app's name`, { location, hint: `${NAME_HINT} ${cure}` }));
      else if (member !== first)
        errors.add(
          (0, import_shared_support_problem.configError)(`the app in ${first?.folder} is called "${name}" too`, {
            location,
            hint: `names are unique. ${cure}`
          })
        );
    }
  }
  errors.throwIfAny();
  return names;
}
function aliasesOf(names) {
  const taken = new Set(names.values());
  const meanings = /* @__PURE__ */ new Map();
  for (const [{ folder, manifest }, name] of names) {
    for (const alias of [folder, textOf(manifest.name)])
      if (alias !== "" && !taken.has(alias)) (0, import_shared_support_collections.remember)(meanings, alias, () => /* @__PURE__ */ new Set()).add(name);
  }
  return new Map([...meanings].flatMap(([alias, [name, rival]]) => name && !rival ? [[alias, name]] : []));
}
function pathName({ folder }) {
  return folder.includes("/") ? folder : `./${folder}`;
}
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var visit2 = visit;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}
var import_yaml = (0, import_shared_runtime.__toESM)((0, import_shared_yaml_dist_compose_compose_collection.require_dist)(), 1);
var DEEPEST = 200;
function readDocument(path, text) {
  return /\.ya?ml$/.test(path) ? readYaml(path, text) : readJson(path, text);
}
function partAt(root, ...keys) {
  return keys.reduce((part, key) => part?.parts.findLast((child) => child.key === key), root);
}
function readJson(path, text) {
  const comments = [];
  let depth = 0;
  const deeper = (offset) => {
    if (++depth > DEEPEST) throw unreadable(path, text, offset, `it nests more than ${DEEPEST} levels deep`);
  };
  const shallower = () => void depth--;
  visit2(text, {
    onComment: (start, length) => comments.push({ start, end: start + length }),
    ...{ onObjectBegin: deeper, onArrayBegin: deeper, onObjectEnd: shallower, onArrayEnd: shallower }
  });
  const errors = [];
  const tree = parseTree2(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/(?<=.)(?=[A-Z])/g, " ");
    throw unreadable(path, text, error.offset, cause.toLowerCase());
  }
  return { path, text, comments, root: jsonPart("", tree, tree?.offset ?? 0), value: () => jsonValue(tree) };
}
function jsonPart(key, node, start) {
  const valueSpan = { start: node?.offset ?? 0, end: (node?.offset ?? 0) + (node?.length ?? 0) };
  const isList = node?.type === "array";
  const parts = (node?.children ?? []).map(
    (child, index) => isList ? jsonPart(index, child, child.offset) : jsonPart(child.children?.[0]?.value, child.children?.[1], child.offset)
  );
  const text = node?.type === "string" ? node.value : void 0;
  return { key, start, end: valueSpan.end, valueSpan, text, isList, parts, style: node?.children && "flow" };
}
function jsonValue(node) {
  if (node?.type === "array") return node.children?.map(jsonValue);
  if (node?.type !== "object") return node?.value;
  return Object.fromEntries(
    node.children?.map(({ children = [] }) => [children[0]?.value, jsonValue(children[1])]) ?? []
  );
}
function readYaml(path, text) {
  const document = (0, import_yaml.parseDocument)(text, { prettyErrors: false, uniqueKeys: false, merge: true });
  const [error] = document.errors;
  if (error) throw unreadable(path, text, error.pos[0], error.message);
  const value = () => {
    try {
      return document.toJS();
    } catch (fault) {
      throw unreadable(path, text, 0, fault.message);
    }
  };
  return { path, text, comments: yamlComments(text), root: yamlPart("", document.contents, 0), value };
}
function yamlPart(key, node, start, keyEnd = start) {
  const rangeOf = (part) => (0, import_yaml.isNode)(part) && part.range || [keyEnd, keyEnd];
  const parts = (0, import_yaml.isSeq)(node) ? node.items.map((item, index) => yamlPart(index, item, rangeOf(item)[0])) : ((0, import_yaml.isMap)(node) ? node.items : []).map((pair) => {
    const [from2 = 0, to2] = rangeOf(pair.key);
    return yamlPart(String((0, import_yaml.isScalar)(pair.key) ? pair.key.value : ""), pair.value, from2, to2);
  });
  const style = (0, import_yaml.isSeq)(node) || (0, import_yaml.isMap)(node) ? node.flow ? "flow" : "block" : void 0;
  const [from = 0, to = 0] = rangeOf(node);
  const end = style === "block" && parts.at(-1)?.end || to;
  const text = (0, import_yaml.isScalar)(node) && typeof node.value === "string" ? node.value : void 0;
  return { key, start, end, valueSpan: { start: from, end }, text, style, isList: (0, import_yaml.isSeq)(node), parts };
}
function yamlComments(text) {
  const comments = [];
  const waiting = [...new import_yaml.Parser().parse(text)];
  for (const token of waiting) {
    if (typeof token !== "object" || token === null) continue;
    const { type, offset = 0, source = "" } = token;
    if (type === "comment") comments.push({ start: offset, end: offset + source.length });
    else for (const child of Object.values(token)) waiting.push(child);
  }
  return comments.sort((a, b) => a.start - b.start);
}
function unreadable(path, text, offset, cause) {
  return (0, import_shared_support_problem.configError)(`this file cannot be read: ${cause}`, {
    location: (0, import_shared_support_problem.locate)(path, text, offset),
    hint: "correct it at this place, or just before it."
  });
}
var NOT_A_PACKAGE = /(^|\/)(node_modules|bower_components)\//;
var Workspace = class {
  constructor(snapshot) {
    this.snapshot = snapshot;
    if (!snapshot.has(PACKAGE_JSON)) {
      throw (0, import_shared_support_problem.configError)("a project of the kind `workspaces` needs a package.json in its root", {
        hint: "put uniform.yml beside the package.json that lists the workspace's packages."
      });
    }
    const candidates = snapshot.paths.filter((path) => path.endsWith(`/${PACKAGE_JSON}`) && !NOT_A_PACKAGE.test(path));
    this.candidates = candidates;
    snapshot.preload([PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS, ...candidates.flatMap(withManifests)]);
    this.root = readMember(snapshot, "");
    const isMember = memberTest(this.patterns());
    const errors = new import_shared_support_problem.ErrorCollector();
    const folders = candidates.map(import_node_path3.posix.dirname).filter(isMember).sort();
    this.members = folders.flatMap((folder) => errors.attempt(() => readMember(snapshot, folder)) ?? []);
    errors.throwIfAny();
    this.byFolder = new Map(this.members.map((member) => [member.folder, member]));
    for (const member of this.members) (0, import_shared_support_collections.remember)(this.byName, textOf(member.manifest.name), () => []).push(member);
  }
  snapshot;
  root;
  /** Without the root, in the order of their folders. */
  members;
  /** Every package.json below the root, whether or not it is a member's. */
  candidates;
  byFolder;
  byName = /* @__PURE__ */ new Map();
  settings = /* @__PURE__ */ new Map();
  /** The globs that say which folders are packages. pnpm goes by its own file alone. */
  patterns() {
    const { workspaces } = this.root.manifest;
    const lists = [this.settingsIn(PNPM_SETTINGS).packages, workspaces, fieldsAt(workspaces).packages];
    return (lists.find(Array.isArray) ?? []).filter((pattern) => typeof pattern === "string");
  }
  /** The content of a YAML file in the root. It is empty if there is none. */
  settingsIn(path) {
    return (0, import_shared_support_collections.remember)(
      this.settings,
      path,
      () => this.snapshot.has(path) ? fieldsAt(readDocument(path, this.snapshot.readText(path)).value()) : {}
    );
  }
  /** The innermost package that is at `path` or holds it. */
  ownerOf(path) {
    const folder = [...(0, import_shared_support_paths.parentsOf)(path), path].findLast((candidate) => this.byFolder.has(candidate));
    return folder === void 0 ? void 0 : this.byFolder.get(folder);
  }
  /** pnpm lets several packages have one name. */
  named(name) {
    return name !== "" && this.byName.get(name) || [];
  }
  /** What a catalog gives for a package. pnpm, Yarn and Bun each keep catalogs in a place of their own. */
  fromCatalog(catalog, name) {
    const { manifest } = this.root;
    const holders = [this.settingsIn(PNPM_SETTINGS), this.settingsIn(YARN_SETTINGS), manifest.workspaces, manifest];
    const places = [...catalog === "default" ? [["catalog", name]] : [], ["catalogs", catalog, name]];
    const found = holders.flatMap((holder) => places.map((keys) => valueAt(holder, keys)));
    return found.find((range) => range !== void 0)?.toString();
  }
};
function isInstalled(path) {
  return NOT_A_PACKAGE.test(path);
}
function folderGlob(pattern) {
  return import_node_path3.posix.normalize(pattern.replace(/^!/, "").replaceAll("\\", "/")).replace(/^\/|\/(package\.json)?$/g, "");
}
function matchesFolder(pattern, folder) {
  const glob = folderGlob(pattern);
  return glob !== "" && (0, import_shared_project_globs.globTest)(glob, pattern.startsWith("!"))(folder);
}
function memberTest(patterns) {
  const [negated, wanted] = [true, false].map(
    (isNegated) => patterns.filter((pattern) => pattern.startsWith("!") === isNegated)
  );
  return (folder) => wanted.some((pattern) => matchesFolder(pattern, folder)) && !negated.some((pattern) => matchesFolder(pattern, folder));
}
function withManifests(path) {
  return [path, ...import_shared_project_layout.YAML_NAMES.map((name) => import_node_path3.posix.join(import_node_path3.posix.dirname(path), name))];
}
function readMember(snapshot, folder) {
  const path = import_node_path3.posix.join(folder, PACKAGE_JSON);
  const hasOwnLock = folder !== "" && snapshot.has(`${folder}/pnpm-lock.yaml`);
  return { folder, manifest: parseManifest(path, snapshot.readText(path)), hasOwnLock };
}
function parseManifest(path, text) {
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    value = readDocument(path, text).value();
  }
  if (isFields(value)) return value;
  throw (0, import_shared_support_problem.configError)("this file does not hold a JSON object", {
    location: { path },
    hint: 'give it at least a name, as in { "name": "my-package" }.'
  });
}
function workspaceLayout({ workspace, names }, standardFiles) {
  const { snapshot, members } = workspace;
  const byName = new Map([...names].map(([member, name]) => [name, member]));
  const manifests = new Set(["", ...members.map(({ folder }) => folder)].flatMap(manifestsIn));
  const listed = /* @__PURE__ */ new Map();
  const filesOf = (member) => {
    const hasInner = members.some(({ folder }) => folder.startsWith(`${member.folder}/`));
    return snapshot.under(member.folder).filter((path) => !isInstalled(path) && (!hasInner || workspace.ownerOf(path) === member));
  };
  return {
    libNames: new Set([...byName.keys()].sort()),
    aliases: aliasesOf(names),
    foldersOf: (lib) => byName.has(lib) ? [byName.get(lib).folder] : [],
    ownerOf: (path) => names.get(workspace.ownerOf(path)),
    filesOf: (lib) => (0, import_shared_support_collections.remember)(listed, lib, () => byName.has(lib) ? filesOf(byName.get(lib)) : []),
    isConfiguration: (path) => manifests.has(path),
    standardFiles,
    appsIn: (other) => appFolders(other).map(
      (folder) => names.get(members.find((one) => one.folder === folder)) ?? import_node_path.posix.basename(folder)
    ),
    buildOutput: ["**/node_modules"],
    sourceFolders: members.map(({ folder }) => folder),
    words: {
      apps: "An app is a package of the workspace whose folder holds a uniform.yml, which may be empty and which git must not ignore.",
      libs: "Lib deps are the packages of the workspace, by the name of their folder or of their package.json.",
      packages: "A workspace takes its outside packages from each package.json, so it has no mix_deps and no mix fences.",
      packageLabel: "npm",
      listsPackages: false
    }
  };
}
function manifestsIn(folder) {
  return import_shared_project_layout.YAML_NAMES.map((name) => import_node_path.posix.join(folder, name));
}
function appFolders(snapshot) {
  const folders = snapshot.paths.filter((path) => path.endsWith(`/${PACKAGE_JSON}`)).map(import_node_path.posix.dirname);
  return (0, import_shared_support_collections.unique)(folders).filter((folder) => manifestsIn(folder).some((path) => snapshot.has(path)));
}
var Cut = class {
  constructor(selection) {
    this.selection = selection;
    const members = [...selection.left, ...selection.kept];
    this.kept = new Set(selection.kept);
    this.byFolder = new Map(members.map((member) => [member.folder, member]));
    this.byName = new Map(members.filter(({ folder }) => folder !== "").map((member) => [nameOf(member), member]));
    this.root = this.byFolder.get("")?.manifest ?? {};
    for (const { manifest } of selection.kept) {
      for (const field of DEPENDENCY_FIELDS)
        for (const name of Object.keys(fieldsAt(manifest, field))) this.declared.add(name);
    }
  }
  selection;
  root;
  packages = /* @__PURE__ */ new Map();
  /** The names under which something is installed. An alias makes them differ from those of the packages. */
  wanted = /* @__PURE__ */ new Set();
  neededPaths = /* @__PURE__ */ new Set();
  patches = /* @__PURE__ */ new Set();
  unusedSettings = [];
  strays = /* @__PURE__ */ new Map();
  declared = /* @__PURE__ */ new Set();
  byFolder;
  byName;
  kept;
  memberAt(folder) {
    return this.byFolder.get(folder);
  }
  memberNamed(name) {
    return this.byName.get(name);
  }
  keeps(member) {
    return member !== void 0 && this.kept.has(member);
  }
  /** Whether a setting about `name` still has something to apply to. */
  uses(name) {
    return this.wanted.has(name) || this.declared.has(name) || this.has(name);
  }
  has(name) {
    return this.packages.has(name) || this.keeps(this.memberNamed(name)) || name === this.root.name;
  }
  isLeftBehind(name) {
    return this.byName.has(name) && !this.uses(name);
  }
  /** For a lock that does not say what is hoisted: any package that is installed counts as within reach. */
  reachAmong(installed, name) {
    if (this.wanted.has(name) || this.keeps(this.memberNamed(name))) return "kept";
    return installed.has(name) || this.byName.has(name) ? "lost" : "never";
  }
  /** The workspace package that holds `path`. */
  ownerOf(path) {
    const folder = [...(0, import_shared_support_paths.parentsOf)(path), path].findLast((candidate) => this.byFolder.has(candidate));
    return this.byFolder.get(folder ?? "");
  }
  keepPackage(name, version) {
    (0, import_shared_support_collections.remember)(this.packages, name, () => /* @__PURE__ */ new Set()).add(version);
  }
  /** Notes that an entry leads to a file or a folder of the project. Returns whether that stays. */
  keepPath(path, neededBy, offset) {
    const member = this.ownerOf(path);
    if (member && !this.keeps(member)) {
      (0, import_shared_support_collections.remember)(this.strays, member, () => ({ member, neededBy, offset }));
      return false;
    }
    if (path !== member?.folder) this.neededPaths.add(path);
    return true;
  }
};
function nameOf({ folder, manifest }) {
  return textOf(manifest.name) || import_node_path4.posix.basename(folder);
}
function manifestPathOf({ folder }) {
  return import_node_path4.posix.join(folder, "package.json");
}
function fromRoot(folder, path) {
  const joined = import_node_path4.posix.isAbsolute(path) ? path : import_node_path4.posix.join(folder, path.replaceAll("\\", "/")).replace(/\/$/, "");
  return joined === "." ? "" : joined;
}
var import_satisfies = (0, import_shared_runtime.__toESM)(require_satisfies(), 1);
var import_max_satisfying = (0, import_shared_runtime.__toESM)(require_max_satisfying(), 1);
var import_valid = (0, import_shared_runtime.__toESM)(require_valid(), 1);
function meets(version, range) {
  return range === "*" || range === "" || (0, import_satisfies.default)(version, range, { loose: true, includePrerelease: true });
}
function highestMeeting(versions, range) {
  return (0, import_max_satisfying.default)(versions, range) ?? void 0;
}
function isRange(range) {
  return (0, import_valid.default)(range, true) !== null;
}
var PATH = /^(?:(?:file|link|portal):|(?=\.\.?(?:[/\\]|$)))(.*)/;
function linksOf(workspace, from) {
  return DEPENDENCY_FIELDS.flatMap(
    (field) => rangesIn(from.manifest, field).flatMap(([name, written]) => {
      const range = resolveCatalog(workspace, name, written);
      const members = membersFor(workspace, from, name, range);
      const location = () => placeOfDep(workspace, from, field, name);
      if (members.length === 0 && range.startsWith("workspace:") && field !== "peerDependencies")
        requireRoot(workspace, from, name, range, location());
      return members.filter((member) => member !== from).map((member) => ({ field, name, member, location: location() }));
    })
  );
}
function localPathsOf(workspace, from) {
  return DEPENDENCY_FIELDS.flatMap((field) => rangesIn(from.manifest, field)).flatMap(([name, range]) => {
    const path = PATH.exec(resolveCatalog(workspace, name, range))?.[1];
    return path === void 0 ? [] : fromRoot(from.folder, path);
  });
}
function resolveCatalog(workspace, name, range) {
  const catalog = catalogOf(range);
  return (catalog === void 0 ? void 0 : workspace.fromCatalog(catalog, name)) ?? range;
}
function membersFor(workspace, from, name, range) {
  const at = (path2) => [workspace.ownerOf(path2) ?? []].flat();
  const meeting = (wanted2, versions2) => workspace.named(wanted2).filter(({ manifest }) => isRange(versions2) && meets(textOf(manifest.version), versions2));
  const [, protocol, rest = range] = /^(workspace|npm):(.*)/s.exec(range) ?? [];
  const path = PATH.exec(rest)?.[1];
  if (path !== void 0) return at(fromRoot(from.folder, path));
  if (protocol === void 0) return meeting(name, range);
  const isVersion = isRange(rest) || rest === "^" || rest === "~";
  const [wanted, versions] = isVersion ? [name, rest] : splitSpec(rest);
  if (protocol === "npm") return meeting(wanted, versions);
  const choices = [meeting(wanted, versions), workspace.named(wanted), isVersion ? [] : at(rest)];
  return choices.find(({ length }) => length > 0) ?? [];
}
function requireRoot(workspace, from, name, range, location) {
  const rest = range.slice("workspace:".length);
  const isRoot = [name, splitSpec(rest)[0]].includes(textOf(workspace.root.manifest.name));
  if (isRoot || rest === "." || fromRoot(from.folder, rest) === "") return;
  const names = workspace.members.map(({ manifest }) => textOf(manifest.name));
  throw (0, import_shared_support_problem.configError)(`no package of the workspace is "${name}": "${range}"`, {
    location,
    hint: (0, import_shared_support_suggest.didYouMean)(name, names, "Check that the workspace's list has its folder, and that git does not ignore it.")
  });
}
function placeOfDep({ snapshot }, member, field, name) {
  const [path, key] = [manifestPathOf(member), JSON.stringify(name)];
  const text = snapshot.readText(path);
  const offset = text.indexOf(key, text.search(new RegExp(`"${field}"\\s*:`)));
  return offset === -1 ? { path } : (0, import_shared_support_problem.locate)(path, text, offset, key.length);
}
var LOCK_FILES = /* @__PURE__ */ new Map([
  ["npm-shrinkwrap.json", "npm"],
  ["package-lock.json", "npm"],
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"]
]);
function findLock(has, root) {
  const present = [...LOCK_FILES.keys()].filter(has);
  const declared = declaredManager(root);
  const candidates = present.filter((path2) => declared === void 0 || LOCK_FILES.get(path2) === declared);
  const [path] = candidates;
  if (path === void 0) {
    if (present.length === 0) return void 0;
    throw (0, import_shared_support_problem.configError)(`the package manager is ${declared}, but the project has only ${present.join(" and ")}`, {
      location: { path: "package.json" },
      hint: `run \`${declared} install\` and commit its lock, or correct "packageManager".`
    });
  }
  if (candidates.some((other) => LOCK_FILES.get(other) !== LOCK_FILES.get(path))) {
    throw (0, import_shared_support_problem.configError)(`the project has the locks of several package managers: ${candidates.join(", ")}`, {
      location: { path: "package.json" },
      hint: 'delete those that you do not use, or name yours in package.json, as in "packageManager": "pnpm@10.0.0".'
    });
  }
  if (path !== "bun.lockb") return path;
  throw (0, import_shared_support_problem.configError)("Bun's binary lock cannot be pruned", {
    location: { path },
    hint: "run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, commit bun.lock and delete bun.lockb."
  });
}
function declaredManager(root) {
  const [pinned] = splitSpec(textOf(root.packageManager));
  const name = pinned || textOf(valueAt(root, ["devEngines", "packageManager", "name"]));
  return [...LOCK_FILES.values()].find((manager) => manager === name);
}
var LISTS = /* @__PURE__ */ new Set([...DEPENDENCY_FIELDS, "peerDependenciesMeta"]);
function manifestEdits(json, entry, manifest) {
  const isListed = (field, name) => Object.hasOwn(fieldsAt(manifest, field), name);
  return json.keepOnlyInner(
    entry,
    ({ key: field }, { key: name }) => LISTS.has(field) ? [...LISTS].some((any) => isListed(any, name)) : true
  );
}
function selectorsOf(key) {
  const parts = key.split(/(?<![ |@])>/);
  return parts.flatMap((part) => part.match(/(?:@[^/@]*\/)?[^/@]+(?:@[a-z+]+:.*|@[^/]*)?/g) ?? []);
}
function overriddenName(key) {
  return splitSpec(selectorsOf(key).at(-1) ?? "")[0];
}
function isOverrideUsed(cut, key, value, depth = 0) {
  const names = selectorsOf(key).map((selector) => splitSpec(selector)[0]);
  const isPresent = (name, index) => name.includes("*") || cut.uses(name) || // pnpm's "-" removes a dep, so the lock cannot show who wanted it.
  value === "-" && index === names.length - 1 && !cut.isLeftBehind(name);
  if (key !== "." && !names.every(isPresent)) return false;
  if (!isFields(value) || depth > import_shared_support_limits.LIMITS.configDepth) return true;
  return Object.entries(value).some(([inner, rule]) => isOverrideUsed(cut, inner, rule, depth + 1));
}
function siftOverrides(cut, table) {
  return sift(cut, table, (key, value) => isOverrideUsed(cut, key, value)).flatMap(
    ([key, value]) => isFields(value) && table.length < import_shared_support_limits.LIMITS.configDepth ? siftOverrides(cut, [...table, key]) : [[overriddenName(key === "." ? table.at(-1) ?? "" : key), value]]
  );
}
function lookUp(from, name) {
  for (let place = from; place; place = place.parent) {
    const found = place.children.get(name);
    if (found) return found;
  }
  return void 0;
}
function reachIn(kept, from, name) {
  let found = from && lookUp(from, name);
  if (!found) return "never";
  while (found && !kept.has(found)) found = found.parent?.parent && lookUp(found.parent.parent, name);
  return found ? "kept" : "lost";
}
var KINDS = [
  { field: "peerDependencies", kind: "peer" },
  { field: "dependencies", kind: "prod" },
  { field: "optionalDependencies", kind: "optional" },
  { field: "devDependencies", kind: "dev" }
];
function needsOf(manifest, withDev) {
  const needs = /* @__PURE__ */ new Map();
  for (const { field, kind } of KINDS) {
    const ranges = manifest[field];
    if (!isFields(ranges) || kind === "dev" && !withDev) continue;
    for (const name of Object.keys(ranges)) {
      const isOptionalPeer = kind === "peer" && isOptional(manifest, name);
      needs.set(name, { kind: isOptionalPeer ? "optional-peer" : kind, range: textOf(ranges[name]) });
    }
  }
  return needs;
}
function isOptional(manifest, peer) {
  if (Array.isArray(manifest.optionalPeers)) return manifest.optionalPeers.includes(peer);
  return fieldsAt(manifest, "peerDependenciesMeta", peer).optional === true;
}
function changedRange(cut, member, locked, versionOf) {
  const old = needsOf(locked, true);
  const isOverridden = (name) => Object.keys({ ...fieldsAt(cut.root.overrides), ...fieldsAt(cut.root.resolutions) }).some(
    (key) => overriddenName(key) === name
  );
  for (const [name, { kind, range }] of needsOf(member.manifest, true)) {
    if (old.get(name)?.range === range || kind.endsWith("peer")) continue;
    const version = versionOf(name);
    if (/^\d/.test(version) && isRange(range) && !meets(version, range) && !isOverridden(name))
      return `${name}@${range}`;
  }
  return void 0;
}
function keptPlaces(starts, edgesOf2) {
  const kept = new Set(starts);
  const covering = /* @__PURE__ */ new Map();
  const wished = /* @__PURE__ */ new Set();
  for (const place of kept) {
    for (const cover of covering.get(place) ?? []) kept.add(cover);
    for (const { to, kind } of edgesOf2(place)) {
      if (kind !== "optional-peer") kept.add(to);
      else if (!wished.has(to)) {
        wished.add(to);
        for (let above = to.parent?.parent; above; above = above.parent) {
          const covered = above.children.get(to.name);
          if (covered && kept.has(covered)) kept.add(to);
          else if (covered) (0, import_shared_support_collections.remember)(covering, covered, () => []).push(to);
        }
      }
    }
  }
  return kept;
}
function closure(starts, next) {
  const reached = new Set(starts);
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}
function reachedWithout(starts, edgesOf2, ...kinds) {
  const reached = new Set(starts);
  for (const node of reached) for (const { to, kind } of edgesOf2(node)) if (!kinds.includes(kind)) reached.add(to);
  return reached;
}
var ORDER = { dev: 1, optional: 2, prod: 3, peer: 4, "optional-peer": 4 };
var MOST_COPIES = 20;
function settled(original, walkFrom) {
  for (let layout = original; ; ) {
    const folders = hasContestedPeer(layout) ? hoisted(layout) : [];
    const placed = idsOf(folders);
    if (!folders[0] || placed.size === idsOf(layout.kept).size) return layout;
    const next = walkFrom(folders[0]);
    if (idsOf(next.kept).size === placed.size) return layout;
    layout = next;
  }
}
function idsOf(places) {
  return new Set([...places].map(({ id }) => id));
}
function hoisted(layout) {
  const root = copyOf(layout.root, "", void 0);
  const queue = /* @__PURE__ */ new Map([[root, { original: layout.root, ceiling: root }]]);
  const bind = peerBinder(layout);
  const chosenByRoot = new Set(layout.edgesOf(layout.root).map(({ to }) => to.name));
  for (const [folder, { original, ceiling }] of queue) {
    if (queue.size > MOST_COPIES * layout.kept.size) return [];
    const edges = layout.edgesOf(original).toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind] || (a.to.name < b.to.name ? -1 : 1));
    const links = folder === root ? layout.links.map((to) => ({ to, kind: "prod", range: "" })) : [];
    for (const edge of [...links, ...edges]) {
      const to = bind(edge);
      const isBundled = edge.to.details.bundled === true;
      const staysPut = isBundled || splitSpec(to.id)[1].startsWith("file:");
      const holder = staysPut ? folder : holderOf(folder, ceiling, edge, to, chosenByRoot);
      if (!holder) continue;
      const copy = copyOf(to, edge.to.name, holder);
      holder.children.set(copy.name, copy);
      queue.set(copy, { original: to, ceiling: isBundled ? holder : ceiling });
    }
  }
  return [...queue.keys()];
}
function hasContestedPeer({ root, links, kept, edgesOf: edgesOf2 }) {
  const held = idsOf(reachedWithout([root, ...links], edgesOf2, "peer", "optional-peer"));
  const ids = [...idsOf(kept)];
  const loose = new Map(ids.filter((id) => !held.has(id)).map((id) => [splitSpec(id)[0], id]));
  return ids.some((id) => (loose.get(splitSpec(id)[0]) ?? id) !== id);
}
function copyOf({ id, member, details }, name, parent) {
  const key = parent?.key ? `${parent.key}/${name}` : name;
  return { key, name, id, member, details, parent, children: /* @__PURE__ */ new Map() };
}
function holderOf(from, ceiling, { kind, range, to: { name } }, wanted, chosenByRoot) {
  for (let folder = from; ; folder = folder.parent) {
    const there = folder.children.get(name);
    if (there) {
      const suitsPeer = () => meets(splitSpec(there.id)[1], range) || !folder.parent && chosenByRoot.has(name);
      return there.id === wanted.id || kind.endsWith("peer") && suitsPeer() ? void 0 : from;
    }
    if (folder === ceiling || !folder.parent) return folder;
  }
}
function peerBinder({ kept }) {
  const versions = /* @__PURE__ */ new Map();
  for (const place of kept) {
    const [name, version] = splitSpec(place.id);
    if (place.details.bundled !== true) (0, import_shared_support_collections.remember)(versions, name, () => /* @__PURE__ */ new Map()).set(version, place);
  }
  return ({ to, kind, range }) => {
    const choices = kind === "peer" && range !== "*" ? versions.get(to.name) : void 0;
    if (!choices || choices.size < 2 || !/^\d/.test(splitSpec(to.id)[1])) return to;
    return choices.get(highestMeeting([...choices.keys()], range) ?? "") ?? to;
  };
}
function parseJson(file, allowsLastComma = false) {
  const text = allowsLastComma ? withoutLastCommas(file.text) : file.text;
  try {
    const value = JSON.parse(text);
    if (isFields(value)) return value;
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    throw file.damaged("the lock is not valid JSON", position ? Number(position) : firstStrayCharacter(text));
  }
  throw file.damaged("the lock is not a JSON object", 0);
}
function withoutLastCommas(text) {
  const edits = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') at = endOfString(text, at) - 1;
    else if (text[at] === "," && isCloser(text[skipSpace(text, at + 1)]))
      edits.push({ start: at, end: at + 1, text: " " });
  }
  return (0, import_shared_support_edits.applyEdits)(text, edits);
}
function firstStrayCharacter(text) {
  const token = /[\s\d{}[\]:.eE+-]|true|false|null|,(?!\s*[\],])/y;
  let at = 0;
  while (at < text.length) {
    token.lastIndex = at;
    if (text[at] === '"') at = endOfString(text, at);
    else if (token.test(text)) at = token.lastIndex;
    else break;
  }
  return at;
}
function isCloser(character) {
  return character === "}" || character === "]";
}
function skipSpace(text, from) {
  let at = from;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}
function endOfString(text, start) {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === "\\") before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}
var BRACKET_OR_QUOTE = /["{}[\]]/g;
var END_OF_WORD = /[\s,}\]]/g;
var REST_OF_LINE = /[ \t]*\r?\n/y;
function endOfValue(text, start) {
  if (text[start] === '"') return endOfString(text, start);
  if (text[start] !== "{" && text[start] !== "[") {
    END_OF_WORD.lastIndex = start;
    return END_OF_WORD.exec(text)?.index ?? text.length;
  }
  let [depth, at] = [0, start];
  do {
    BRACKET_OR_QUOTE.lastIndex = at;
    BRACKET_OR_QUOTE.test(text);
    at = BRACKET_OR_QUOTE.lastIndex;
    const found = text[at - 1];
    if (found === '"') at = endOfString(text, at - 1);
    else depth += isCloser(found) ? -1 : 1;
  } while (depth > 0);
  return at;
}
var JsonText = class {
  constructor(text) {
    this.text = text;
  }
  text;
  scanned = /* @__PURE__ */ new Map();
  /** The members of `parent`'s value, or of the whole text. */
  membersOf(parent) {
    const open = parent?.valueStart ?? skipSpace(this.text, 0);
    const members = this.scanned.get(open) ?? this.scan(open);
    this.scanned.set(open, members);
    return members;
  }
  find(parent, key) {
    return this.membersOf(parent).findLast((member) => member.key === key);
  }
  /** Deletes the members that `stays` rejects, and mends the commas. */
  keepOnly(parent, stays) {
    const members = this.membersOf(parent);
    const edits = [];
    let [lastKept, firstGone] = [];
    for (const member of members) {
      if (!stays(member)) firstGone ??= member;
      else {
        if (firstGone) edits.push({ start: firstGone.start, end: member.start, text: "" });
        [lastKept, firstGone] = [member, void 0];
      }
    }
    const last = members.at(-1);
    if (!firstGone || !last) return edits;
    if (!lastKept && parent) return [{ start: parent.valueStart + 1, end: parent.valueEnd - 1, text: "" }];
    if (last.comma === void 0 && lastKept?.comma !== void 0)
      edits.push({ start: lastKept.comma, end: lastKept.comma + 1, text: "" });
    return [...edits, { start: lastKept?.end ?? firstGone.start, end: last.end, text: "" }];
  }
  /** As `keepOnly` for the members of each member of `parent`. One that loses all of them goes too. */
  keepOnlyInner(parent, stays) {
    const isEmptied = (outer) => this.membersOf(outer).length > 0 && !this.membersOf(outer).some((inner) => stays(outer, inner));
    return [
      ...this.keepOnly(parent, (outer) => !isEmptied(outer)),
      ...this.membersOf(parent).filter((outer) => !isEmptied(outer)).flatMap((outer) => this.keepOnly(outer, (inner) => stays(outer, inner)))
    ];
  }
  scan(open) {
    const { text } = this;
    const members = [];
    if (text[open] !== "{" && text[open] !== "[") return members;
    for (let from = open + 1, keyStart = skipSpace(text, from); !isCloser(text[keyStart]); ) {
      const keyEnd = endOfValue(text, keyStart);
      const valueStart = text[open] === "[" ? keyStart : skipSpace(text, skipSpace(text, keyEnd) + 1);
      const valueEnd = text[open] === "[" ? keyEnd : endOfValue(text, valueStart);
      const after = skipSpace(text, valueEnd);
      const comma = text[after] === "," ? after : void 0;
      const start = from + text.slice(from, keyStart).lastIndexOf("\n") + 1;
      from = comma === void 0 ? valueEnd : comma + 1;
      REST_OF_LINE.lastIndex = from;
      const end = REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : from;
      const written = text.slice(keyStart + 1, keyEnd - 1);
      const key = text[keyStart] === '"' && written.includes("\\") ? JSON.parse(`"${written}"`) : written;
      members.push({ key, start, end, keyStart, valueStart, valueEnd, comma });
      keyStart = skipSpace(text, from);
    }
    return members;
  }
};
var VERSIONS = [0, 1, 2, 3];
function readBunLock(file) {
  const lock = parseJson(file, true);
  if (!VERSIONS.includes(lock.lockfileVersion)) {
    const cure = "run `bun install` with a version of Bun from 1.2 to 1.5, and commit the lock.";
    throw file.unknownVersion(lock.lockfileVersion, `${VERSIONS[0]} to ${VERSIONS.at(-1)}`, cure);
  }
  const json = new JsonText(file.text);
  const section = json.find(void 0, "packages");
  const root = {
    key: "",
    name: "",
    id: "",
    member: void 0,
    details: {},
    parent: void 0,
    children: /* @__PURE__ */ new Map()
  };
  const places = /* @__PURE__ */ new Map();
  const workspaces = /* @__PURE__ */ new Map([["", root]]);
  for (const member of section ? json.membersOf(section) : []) {
    const { key } = member;
    const row = fieldsAt(lock.packages)[key];
    const id = Array.isArray(row) ? textOf(row[0]) : "";
    if (!Array.isArray(row) || !id) throw file.damaged(`the entry of ${key} names no package`, member.keyStart);
    const name = /(?:^|\/)((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? key;
    const place = { key, name, id, member, details: row.find(isFields) ?? {}, parent: root, children: /* @__PURE__ */ new Map() };
    places.set(key, place);
    const folder = workspaceFolderOf(place);
    if (folder !== void 0 && key === splitSpec(id)[0]) workspaces.set(folder, place);
  }
  for (const place of places.values()) {
    place.parent = place.key === place.name ? root : places.get(place.key.slice(0, -place.name.length - 1));
    place.parent?.children.set(place.name, place);
  }
  const table = json.find(void 0, "workspaces");
  if (!table) throw file.damaged('the lock has no table of "workspaces"', 0);
  const listed = new Map(
    json.membersOf(table).map((member) => [member.key, { member, entry: fieldsAt(lock.workspaces, member.key) }])
  );
  return { file, json, root, places, workspaces, listed, overrides: fieldsAt(lock.overrides) };
}
function workspaceFolderOf({ id }) {
  return id.includes("@workspace:") ? splitSpec(id)[1].slice("workspace:".length) : void 0;
}
function settingEdits({ json, overrides }, cut, ids) {
  const forced = ["overrides", "resolutions"].flatMap((key) => siftOverrides(cut, [PACKAGE_JSON, key]));
  const isInCatalog = catalogUse(cut, forced);
  siftCatalogs(cut, [PACKAGE_JSON], isInCatalog);
  siftCatalogs(cut, [PACKAGE_JSON, "workspaces"], isInCatalog);
  siftNames(cut, [PACKAGE_JSON, "trustedDependencies"]);
  sift(cut, [PACKAGE_JSON, "patchedDependencies"], (id, path) => {
    (ids.has(id) ? cut.neededPaths : cut.patches).add(fromRoot("", textOf(path)));
    return ids.has(id);
  });
  const innerTests = /* @__PURE__ */ new Map([
    ["catalogs", (catalog) => (entry) => isInCatalog(catalog.key, entry.key)],
    ["overrides", () => (entry) => isOverrideUsed(cut, entry.key, void 0)]
  ]);
  const tests = /* @__PURE__ */ new Map([
    ["overrides", ({ key }) => isOverrideUsed(cut, key, overrides[key])],
    ["patchedDependencies", ({ key }) => ids.has(key)],
    ["trustedDependencies", ({ key }) => cut.uses(key)],
    ["catalog", ({ key }) => isInCatalog("default", key)],
    ["catalogs", (catalog) => json.membersOf(catalog).some(({ key }) => isInCatalog(catalog.key, key))]
  ]);
  const stays = (section, entry) => tests.get(section.key)?.(entry) ?? true;
  const innerEdits = [...innerTests].flatMap(([key, testOf]) => {
    const section = json.find(void 0, key);
    const entries = section ? json.membersOf(section).filter((entry) => stays(section, entry)) : [];
    return entries.flatMap((entry) => json.keepOnly(entry, testOf(entry)));
  });
  return [...json.keepOnlyInner(void 0, stays), ...innerEdits];
}
function walk(lock, cut, root) {
  const links = [...root.children.values()].filter((place) => cut.keeps(memberIn(cut, place)));
  const found = /* @__PURE__ */ new Map();
  const kept = keptPlaces([root, ...links], (place) => {
    const edges = edgesOf(lock, cut, place);
    found.set(place, edges);
    return edges;
  });
  return { root, links, kept, edgesOf: (place) => found.get(place)?.filter(({ to }) => kept.has(to)) ?? [] };
}
function memberIn(cut, place) {
  if (place.key === "") return cut.memberAt("");
  const folder = workspaceFolderOf(place);
  return folder !== void 0 && place.key === splitSpec(place.id)[0] ? cut.memberAt(folder) : void 0;
}
function edgesOf({ file, listed }, cut, place) {
  const member = memberIn(cut, place);
  if (!member && workspaceFolderOf(place) !== void 0) return [];
  const label = member ? manifestPathOf(member) : place.id;
  const offset = (member ? listed.get(member.folder)?.member : place.member)?.keyStart ?? 0;
  const edges = [];
  for (const [name, { kind, range }] of needsOf(member?.manifest ?? place.details, true)) {
    const to = lookUp(place, name);
    if (!to && (kind === "prod" || kind === "dev")) throw file.lacks(`${name}@${range}`, label, offset);
    if (!to) continue;
    const path = kind === "optional-peer" ? void 0 : pathOf(to, member, range);
    if (path === void 0 || cut.keepPath(path, label, () => offset)) edges.push({ to, kind, range });
  }
  const versionOf = (name) => splitSpec(lookUp(place, name)?.id ?? "")[1];
  const changed = member && changedRange(cut, member, listed.get(member.folder)?.entry ?? {}, versionOf);
  if (changed) throw file.lacks(changed, label, offset);
  return edges;
}
function pathOf(to, from, range) {
  const [, source] = splitSpec(to.id);
  if (source.startsWith("file:")) return fromRoot("", source.slice("file:".length));
  if (/^[^:]*\.(?:tgz|tar|tar\.gz)$/.test(source))
    return fromRoot(from && range.endsWith(source) ? from.folder : "", source);
  return workspaceFolderOf(to);
}
function pruneBun(file) {
  const lock = readBunLock(file);
  const { json, listed, workspaces } = lock;
  return (cut) => {
    const entryEdits3 = cut.selection.kept.flatMap((member) => {
      const entry = listed.get(member.folder)?.member;
      if (!entry || !workspaces.has(member.folder)) throw file.lacksMember(member);
      return manifestEdits(json, entry, member.manifest);
    });
    const original = walk(lock, cut, lock.root);
    const layout = settled(original, (root) => walk(lock, cut, root));
    for (const place of layout.kept) {
      cut.wanted.add(place.name);
      if (!memberIn(cut, place) && workspaceFolderOf(place) === void 0) cut.keepPackage(...splitSpec(place.id));
    }
    const edits = [
      ...entryEdits3,
      ...json.keepOnly(json.find(void 0, "workspaces"), ({ key }) => cut.keeps(cut.memberAt(key))),
      ...layout === original ? deletions(lock, layout) : rewriting(lock, layout),
      ...settingEdits(lock, cut, idsOf(layout.kept))
    ];
    return { edits, reach: (folder, name) => reachIn(original.kept, workspaces.get(folder), name) };
  };
}
function deletions({ json, places }, { kept }) {
  const section = json.find(void 0, "packages");
  return section ? json.keepOnly(section, ({ key }) => kept.has(places.get(key))) : [];
}
function rewriting({ json }, { root, kept }) {
  const { text } = json;
  const lineEnd = (0, import_shared_support_suggest.lineEndOf)(text);
  const ordered = [root];
  for (const { children } of ordered)
    for (const name of [...children.keys()].sort()) ordered.push(children.get(name));
  const rows = ordered.flatMap((place) => {
    const { member, key } = place;
    if (!member || !kept.has(place)) return [];
    const indent = text.slice(member.start, member.keyStart);
    return `${indent}${JSON.stringify(key)}: ${text.slice(member.valueStart, member.valueEnd)},${lineEnd}`;
  });
  const members = json.membersOf(json.find(void 0, "packages"));
  return [{ start: members[0]?.start ?? 0, end: members.at(-1)?.end ?? 0, text: rows.join(lineEnd) }];
}
var LONGEST_EXCERPT = 400;
var LockFile = class {
  constructor(path, text, manager) {
    this.path = path;
    this.text = text;
    this.manager = manager;
  }
  path;
  text;
  manager;
  place(offset) {
    const { excerpt = "", ...location } = (0, import_shared_support_problem.locate)(this.path, this.text, offset);
    return excerpt.length > LONGEST_EXCERPT ? location : { ...location, excerpt };
  }
  refuse(message, offset, hint) {
    return (0, import_shared_support_problem.configError)(message, { location: this.place(offset), hint });
  }
  damaged(message, offset) {
    return this.refuse(
      message,
      offset,
      `restore the lock from git, or let \`${this.manager} install\` write it again.`
    );
  }
  stale(message, offset) {
    return this.refuse(message, offset, `run \`${this.manager} install\` and commit the lock.`);
  }
  lacks(spec, neededBy, offset) {
    return this.stale(`the lock has no entry for ${spec}, which ${neededBy} needs`, offset);
  }
  lacksMember(member) {
    return this.stale(`the lock has no entry for the workspace package of ${manifestPathOf(member)}`, 0);
  }
  unknownVersion(found, known, upgrade) {
    const offset = Math.max(0, this.text.search(/lockfileVersion|__metadata/));
    if (found === void 0 || found === "") return this.damaged("the lock does not state its version", offset);
    return this.refuse(`version ${found} of this lock is not supported, only ${known}`, offset, upgrade);
  }
  refuseConflicts() {
    const offset = this.text.search(/^(?:<{7}|={7}|>{7}|\|{7})/m);
    if (offset === -1) return;
    const hint = `resolve the conflict, run \`${this.manager} install\` and commit the lock.`;
    throw this.refuse("the lock has the markers of a merge conflict", offset, hint);
  }
};
var FLAGS = ["dev", "devOptional", "optional", "peer"];
function flagsIn({ starts, edgesOf: edgesOf2 }) {
  const notDev = reachedWithout(starts, edgesOf2, "dev");
  const notOptional = reachedWithout(starts, edgesOf2, "optional", "optional-peer");
  const neither = reachedWithout(starts, edgesOf2, "dev", "optional", "optional-peer");
  const notPeer = reachedWithout(starts, edgesOf2, "peer", "optional-peer");
  return (place) => {
    const [dev, optional] = [!notDev.has(place), !notOptional.has(place)];
    return { dev, optional, devOptional: !dev && !optional && !neither.has(place), peer: !notPeer.has(place) };
  };
}
function flagEdits(json, entry, place, before, after) {
  const [old, now] = [before(place), after(place)];
  const changed = FLAGS.filter((flag) => old[flag] !== now[flag]);
  if (changed.length === 0) return [];
  const stays = ({ key }) => !changed.some((flag) => flag === key && !now[flag]);
  const members = json.membersOf(entry).filter(stays);
  const added = changed.filter((flag) => now[flag] && !json.find(entry, flag));
  return [...json.keepOnly(entry, stays), ...added.flatMap((flag) => insertion(json.text, members, flag))];
}
var LEADING = /* @__PURE__ */ new Set(["name", "version", "resolved", "integrity"]);
function insertion(text, members, flag) {
  const previous = members.findLast(
    ({ key, valueStart }) => LEADING.has(key) || text[valueStart] !== "{" && key.toLowerCase() < flag.toLowerCase()
  ) ?? members[0];
  if (!previous) return [];
  const lineEnd = /\r?\n$/.exec(text.slice(Math.max(0, previous.start - 2), previous.start))?.[0] ?? "";
  const space = lineEnd + text.slice(previous.start, previous.keyStart);
  return [{ start: previous.valueEnd, end: previous.valueEnd, text: `,${space}"${flag}": true` }];
}
var INSTALLED = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/;
function readNpmLock(file) {
  const lock = parseJson(file);
  if (lock.lockfileVersion !== 2 && lock.lockfileVersion !== 3) {
    const cure = "run `npm install --lockfile-version 3` with npm 7 or later, and commit the lock.";
    throw file.unknownVersion(lock.lockfileVersion, "2 and 3", cure);
  }
  const json = new JsonText(file.text);
  const section = json.find(void 0, "packages");
  if (!section || !isFields(lock.packages)) throw file.damaged('the lock has no table of "packages"', 0);
  const places = /* @__PURE__ */ new Map();
  const make = (key, member) => {
    const name = INSTALLED.exec(key)?.[1];
    const entry = fieldsAt(lock.packages, key);
    return {
      key,
      name: name ?? "",
      isInstalled: name !== void 0,
      member,
      entry,
      parent: void 0,
      children: /* @__PURE__ */ new Map()
    };
  };
  for (const member of json.membersOf(section)) places.set(member.key, make(member.key, member));
  for (const place of places.values()) {
    if (!place.isInstalled) continue;
    const holder = place.key.slice(0, Math.max(0, place.key.length - `/node_modules/${place.name}`.length));
    place.parent = (0, import_shared_support_collections.remember)(places, holder, () => make(holder));
    place.parent.children.set(place.name, place);
  }
  for (const place of places.values()) {
    if (place.isInstalled || place.key === "" || place.key.startsWith("../")) continue;
    place.parent = places.get((0, import_shared_support_paths.parentsOf)(place.key).findLast((folder) => places.has(folder)) ?? "");
  }
  return { file, json, places };
}
function linkOf({ entry }) {
  return entry.link === true ? textOf(entry.resolved) : void 0;
}
function offsetOf(place) {
  return place?.member?.keyStart ?? 0;
}
function rehomingEdits({ file }, graph) {
  const { kept, edgesOf: edgesOf2 } = graph;
  const orphans = new Set([...kept].filter((place) => place.isInstalled && isGoneFolder(place.parent)));
  function isGoneFolder(place) {
    return !place.isInstalled && place.member !== void 0 && !kept.has(place);
  }
  if (orphans.size === 0) return [];
  const homes = /* @__PURE__ */ new Map();
  for (const home of [...kept].filter(
    (place) => !place.isInstalled && isGoneFolder(place.parent ?? place)
  )) {
    const inside = [...kept].filter((place) => place === home || place.key.startsWith(`${home.key}/`));
    const reached = closure(inside, (place) => edgesOf2(place).flatMap(({ to }) => to.isInstalled ? to : []));
    for (const orphan of [...reached].filter((place) => orphans.has(place))) {
      const rival = home.children.get(orphan.name);
      if (homes.has(orphan) || rival && kept.has(rival)) {
        throw file.refuse(
          `${home.key} uses a package that is installed in ${orphan.parent?.key}, which this app leaves behind`,
          offsetOf(orphan),
          `add the package in ${orphan.parent?.key} to the app's dependencies, or move ${home.key} out of its folder.`
        );
      }
      homes.set(orphan, home);
    }
  }
  return [...homes].flatMap(
    ([orphan, home]) => [...closure([orphan], (place) => place.children.values())].flatMap((place) => {
      if (!place.member || !kept.has(place)) return [];
      const start = place.member.keyStart + 1;
      return [{ start, end: start + (orphan.parent?.key.length ?? 0), text: home.key }];
    })
  );
}
var NpmWalker = class {
  constructor(lock) {
    this.lock = lock;
  }
  lock;
  links = /* @__PURE__ */ new Map();
  /** The workspace as the lock has it. */
  whole(cut) {
    const members = [...cut.selection.kept, ...cut.selection.left];
    const starts = members.flatMap((member) => this.placeOf(member) ?? []);
    return { starts, edgesOf: (place) => this.linksOf(place).edges };
  }
  walk(cut) {
    const { file, places } = this.lock;
    const own = new Map(cut.selection.kept.map((member) => [places.get(member.folder), member]));
    const starts = cut.selection.kept.map((member) => {
      const place = this.placeOf(member);
      if (place?.member && places.get(member.folder)?.member) return place;
      throw file.lacksMember(member);
    });
    const found = /* @__PURE__ */ new Map();
    const kept = keptPlaces(
      starts,
      (place) => (0, import_shared_support_collections.remember)(found, place, () => {
        const member = own.get(place);
        const { edges, missing } = member ? this.resolve(place, member.manifest) : this.linksOf(place);
        const versionOf = (name) => textOf(lookUp(place, name)?.entry.version);
        const lacking = missing ?? (member && changedRange(cut, member, place.entry, versionOf));
        if (lacking) throw file.lacks(lacking, member ? manifestPathOf(member) : describe(place), offsetOf(place));
        if (place.isInstalled) record(cut, place);
        return edges.filter(({ to, kind }) => kind === "optional-peer" || staysWith(cut, place, to));
      })
    );
    return { starts, kept, edgesOf: (place) => found.get(place)?.filter(({ to }) => kept.has(to)) ?? [] };
  }
  /** npm links every workspace package into the root's `node_modules`. */
  placeOf(member) {
    const root = this.lock.places.get("");
    if (member.folder === "") return root;
    const scope = /(?:^|\/)(@[^/]+\/[^/]+)$/.exec(member.folder)?.[1];
    const link = root?.children.get(textOf(member.manifest.name) || (scope ?? nameOf(member)));
    return link && linkOf(link) === member.folder ? link : void 0;
  }
  linksOf(place) {
    return (0, import_shared_support_collections.remember)(this.links, place, () => {
      const folder = linkOf(place);
      if (folder === void 0) return this.resolve(place, place.entry);
      const to = this.lock.places.get(folder);
      return to ? { edges: [{ to, kind: "prod" }], missing: void 0 } : { edges: [], missing: folder };
    });
  }
  resolve(place, manifest) {
    const edges = [];
    let missing;
    const needs = needsOf(manifest, !place.isInstalled);
    for (const [name, { kind, range }] of needs) {
      const to = lookUp(place, name);
      if (to?.member) edges.push({ to, kind });
      else if (isRequired(place, name, kind)) missing ??= `${name}@${range}`;
    }
    for (const to of place.isInstalled ? place.children.values() : [])
      if (to.entry.inBundle === true && !needs.has(to.name)) edges.push({ to, kind: "prod" });
    return { edges, missing };
  }
};
function isRequired({ entry, key, isInstalled: isInstalled2, parent }, name, kind) {
  if (kind !== "prod" && kind !== "dev") return false;
  if (!isInstalled2) return key === "" || parent !== void 0;
  const bundled = entry.bundleDependencies;
  return entry.inBundle !== true && bundled !== true && !(Array.isArray(bundled) && bundled.includes(name));
}
function describe({ name, key, entry }) {
  return name && entry.version ? `${name}@${entry.version}` : key;
}
function record(cut, place) {
  cut.wanted.add(place.name);
  if (linkOf(place) === void 0) cut.keepPackage(textOf(place.entry.name) || place.name, textOf(place.entry.version));
}
function staysWith(cut, from, to) {
  const resolved = textOf(to.entry.resolved);
  const path = linkOf(to) ?? (resolved.startsWith("file:") ? resolved.slice("file:".length) : void 0);
  return path === void 0 || cut.keepPath(fromRoot("", path), describe(from) || "the root", () => offsetOf(from));
}
function pruneNpm(file) {
  const lock = readNpmLock(file);
  const { json, places } = lock;
  const walker = new NpmWalker(lock);
  let before;
  return (cut) => {
    const graph = walker.walk(cut);
    const { kept } = graph;
    before ??= flagsIn(walker.whole(cut));
    const [old, now] = [before, flagsIn(graph)];
    const editFlags = (entry, place) => linkOf(place) === void 0 ? flagEdits(json, entry, place, old, now) : [];
    siftOverrides(cut, [PACKAGE_JSON, "overrides"]);
    const edits = [
      ...json.keepOnly(json.find(void 0, "packages"), ({ key }) => kept.has(places.get(key))),
      ...[...kept].flatMap((place) => entryEdits(lock, cut, place, editFlags)),
      ...rehomingEdits(lock, graph),
      ...legacyEdits(lock, kept, editFlags)
    ];
    return { edits, reach: (folder, name) => reachIn(kept, places.get(folder), name) };
  };
}
function entryEdits(lock, cut, place, editFlags) {
  if (!place.member) return [];
  const own = cut.memberAt(place.key);
  if (!own) return editFlags(place.member, place);
  const list = place.key === "" ? workspaceListEdits(lock, cut, place) : [];
  return [...manifestEdits(lock.json, place.member, own.manifest), ...list];
}
function workspaceListEdits({ json }, cut, root) {
  const list = json.find(root.member, "workspaces");
  if (!list || (0, import_node_util.isDeepStrictEqual)(root.entry.workspaces, cut.root.workspaces)) return [];
  const indent = json.text.slice(list.start, list.keyStart);
  const text = JSON.stringify(cut.root.workspaces ?? [], null, indent.slice(0, indent.length / 3));
  return [{ start: list.valueStart, end: list.valueEnd, text: text.replaceAll("\n", (0, import_shared_support_suggest.lineEndOf)(json.text) + indent) }];
}
function legacyEdits({ json, places }, kept, editFlags) {
  const edits = [];
  const top = [void 0, places.get("")];
  closure([top], ([entry, holder]) => {
    const table = json.find(entry, "dependencies");
    if (!table) return [];
    const placeOf = ({ key }) => holder?.children.get(key);
    const staying = json.membersOf(table).filter((member) => kept.has(placeOf(member)));
    edits.push(
      staying.length === 0 ? json.keepOnly(entry, (member) => member !== table) : json.keepOnly(table, (member) => kept.has(placeOf(member)))
    );
    return staying.map((member) => {
      const place = placeOf(member);
      edits.push(editFlags(member, place));
      return [member, places.get(linkOf(place) ?? place.key)];
    });
  });
  return edits.flat();
}
var import_object_hash = (0, import_shared_runtime.__toESM)(require_object_hash(), 1);
var CHECKSUMS = [
  // Since pnpm 10.
  (extensions) => `sha256-${(0, import_object_hash.default)(extensions, { algorithm: "sha256", encoding: "base64", respectType: false, unorderedArrays: true })}`,
  (extensions) => md5(JSON.stringify(extensions, sortKeys)),
  (extensions) => md5(JSON.stringify(extensions))
];
function md5(text) {
  return (0, import_node_crypto.createHash)("md5").update(text).digest("hex");
}
function sortKeys(_key, value) {
  return isFields(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
}
function siftExtensions(cut, tables, checksum) {
  for (const table of tables) {
    const extensions = fieldsAt(settingAt(cut, table));
    const isUsed = (selector) => cut.has(splitSpec(selector)[0]);
    if (Object.keys(extensions).every(isUsed)) continue;
    const checksumOf = CHECKSUMS.find((candidate) => candidate(extensions) === checksum);
    if (!checksumOf) continue;
    const used = sift(cut, table, isUsed);
    return used.length === 0 ? "" : checksumOf(Object.fromEntries(used));
  }
  return checksum;
}
function flagEdits2({ yaml, version }, { importers, kept, edgesOf: edgesOf2 }) {
  const required = reachedWithout(importers.keys(), edgesOf2, "optional");
  const devDeps = [...importers.keys()].flatMap((importer) => edgesOf2(importer).filter(({ kind }) => kind === "dev"));
  const next = (block) => edgesOf2(block).map(({ to }) => to);
  const forDev = version === 6 ? closure(
    devDeps.map(({ to }) => to),
    next
  ) : void 0;
  const forProd = version === 6 ? reachedWithout(importers.keys(), edgesOf2, "dev") : void 0;
  return [...kept].flatMap((block) => {
    if (importers.has(block)) return [];
    const optional = ["optional", required.has(block) ? void 0 : true];
    if (!forDev || !forProd) return setFlags(yaml, block, [optional]);
    const isBoth = forDev.has(block) && forProd.has(block);
    return setFlags(yaml, block, [["dev", isBoth ? void 0 : forDev.has(block)], optional]);
  });
}
function setFlags(yaml, block, flags) {
  const changed = flags.filter(([key, value]) => yaml.valueOf(yaml.find(block, key)) !== String(value ?? ""));
  if (changed.length === 0) return [];
  const children = [...yaml.childrenOf(block).values()];
  const indent = " ".repeat(2 * (block.keyStart - block.start - (yaml.text[block.keyStart - 2] === "?" ? 2 : 0)));
  const lineOf = ([key, value]) => value === void 0 ? "" : `${indent}${key}: ${value}${yaml.lineEnd}`;
  if (children.every(({ key }) => flags.some(([flag]) => flag === key))) {
    const lines = flags.map(lineOf).join("");
    return [{ start: block.valueStart, end: block.end, text: lines ? yaml.lineEnd + lines : ` {}${yaml.lineEnd}` }];
  }
  return changed.map((flag) => {
    const line = yaml.find(block, flag[0]);
    const follower = flag[0] === "dev" && yaml.find(block, "optional") || yaml.find(block, "patched");
    const start = (line ?? follower)?.start ?? block.end;
    const lineEnd = !line && start === yaml.text.length && !yaml.text.endsWith("\n") ? yaml.lineEnd : "";
    return { start, end: line?.end ?? start, text: lineEnd + lineOf(flag) };
  });
}
var KEYS = {
  yaml: /^("[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'|[^"'{[].*?):(?=\s|$)/,
  yarn: /^(.*)(?=:\s*$):|^("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]+)(?= +\S)/
};
var LONGEST_KEY = 1e5;
var DEEPEST_INDENT = 200;
var SPACE = 32;
var BLANK = /[ \r\n]+|#.*/y;
var NEXT_KEYS = /* @__PURE__ */ new Map();
var NONE = /* @__PURE__ */ new Map();
var BlockText = class {
  constructor(file, dialect, start = 0) {
    this.file = file;
    this.dialect = dialect;
    this.text = file.text;
    this.lineEnd = (0, import_shared_support_suggest.lineEndOf)(file.text);
    this.top = { key: "", start, keyStart: start, keyEnd: start, valueStart: start, end: file.text.length };
  }
  file;
  dialect;
  text;
  lineEnd;
  top;
  childrenOf(parent) {
    if (!parent) return NONE;
    parent.children ??= this.scan(parent);
    return parent.children;
  }
  find(parent, key) {
    return this.childrenOf(parent).get(key);
  }
  /** A plain value. It is empty if the block is absent. */
  valueOf(block) {
    if (!block) return "";
    const written = this.text.slice(block.valueStart, block.end).trim();
    return this.unquote(written.replace(/^[>|]-?\s+/, ""), block.valueStart);
  }
  unquote(written, offset) {
    const quote = written[0];
    if (quote !== '"' && quote !== "'") return written;
    if (written.length < 2 || !written.endsWith(quote)) throw this.file.damaged("this quotation is not closed", offset);
    const inner = written.slice(1, -1);
    if (quote === "'") return inner.replaceAll("''", "'");
    try {
      return inner.includes("\\") ? JSON.parse(written) : inner;
    } catch {
      throw this.file.damaged("this text has an unknown escape", offset);
    }
  }
  /** Deletes the children that `stays` rejects, with the blank lines between them. */
  keepOnly(parent, stays) {
    const edits = [];
    let [lastKept, firstGone, last] = [];
    for (last of this.childrenOf(parent).values()) {
      if (!stays(last)) firstGone ??= last;
      else {
        if (firstGone) edits.push({ start: firstGone.start, end: last.start, text: "" });
        [lastKept, firstGone] = [last, void 0];
      }
    }
    if (!parent || !firstGone || !last) return edits;
    if (lastKept) return [...edits, { start: lastKept.end, end: last.end, text: "" }];
    if (parent === this.top) return [{ start: firstGone.start, end: last.end, text: "" }];
    const isList = this.text[firstGone.keyStart - 2] === "-";
    return [{ start: parent.valueStart, end: parent.end, text: (isList ? " []" : " {}") + this.lineEnd }];
  }
  /** As `keepOnly` for the children of each child that has a test. One that loses all of them goes too, as do `gone`. */
  keepOnlyInner(parent, testOf, gone = []) {
    const emptied = new Set(gone);
    const edits = [...this.childrenOf(parent).values()].flatMap((outer) => {
      const stays = testOf(outer);
      if (!stays) return [];
      const inner = [...this.childrenOf(outer).values()];
      if (inner.length === 0 || inner.some(stays)) return this.keepOnly(outer, stays);
      emptied.add(outer);
      return [];
    });
    return [...edits, ...this.keepOnly(parent, (outer) => !emptied.has(outer))];
  }
  scan(parent) {
    const { text } = this;
    BLANK.lastIndex = parent.valueStart;
    let first = parent.valueStart;
    while (BLANK.test(text)) first = BLANK.lastIndex;
    if (first >= parent.end || text.startsWith("{}", first) || text.startsWith("[]", first)) return NONE;
    const lineStart = first === 0 ? 0 : text.lastIndexOf("\n", first - 1) + 1;
    const indent = first - lineStart;
    if (indent > DEEPEST_INDENT) throw this.file.damaged("expected a key on a line of its own here", first);
    const nextKey = (0, import_shared_support_collections.remember)(NEXT_KEYS, indent, () => new RegExp(`\\n {0,${indent}}[^ \\r\\n#]`, "g"));
    const blocks = /* @__PURE__ */ new Map();
    for (let start = Math.max(lineStart, parent.valueStart); ; ) {
      const block = this.readLine(start, first, text.indexOf("\n", first) + 1 || text.length);
      if (blocks.has(block.key)) throw this.file.damaged(`${block.key} is in the lock twice`, first);
      blocks.set(block.key, block);
      nextKey.lastIndex = Math.max(block.end - 1, block.valueStart);
      first = nextKey.test(text) ? nextKey.lastIndex - 1 : text.length;
      let last = Math.min(first, parent.end) - 1;
      while (text.charCodeAt(last) <= SPACE) last--;
      block.end = text.indexOf("\n", last) + 1 || text.length;
      if (first >= parent.end) return blocks;
      start = text.lastIndexOf("\n", first) + 1;
      if (first - start !== indent) throw this.file.damaged("this line is indented wrongly", first);
    }
  }
  readLine(start, first, end) {
    const line = this.text.slice(first, Math.min(end, first + LONGEST_KEY));
    if (line.startsWith("- ") || line.startsWith("? ")) {
      const colon = line[0] === "?" ? /^ *:/.exec(this.text.slice(end, end + LONGEST_KEY))?.[0] : "";
      if (colon === void 0) throw this.file.damaged("this key has no value", first);
      const written2 = line.slice(2).trimEnd();
      const [keyStart, keyEnd] = [first + 2, first + 2 + written2.length];
      return { key: this.unquote(written2, first), start, keyStart, keyEnd, valueStart: end + colon.length, end };
    }
    const match = line[0] === "	" ? null : KEYS[this.dialect].exec(line);
    const written = match?.[1] ?? match?.[2];
    if (!match || !written) throw this.file.damaged("expected a key and its value here", first);
    const isHeader = this.dialect === "yarn" && start === first;
    const key = isHeader ? written : this.unquote(written, first);
    return { key, start, keyStart: first, keyEnd: first + written.length, valueStart: first + match[0].length, end };
  }
};
var IMPORTER_FIELDS = /* @__PURE__ */ new Map([
  ["dependencies", "prod"],
  ["optionalDependencies", "optional"],
  ["devDependencies", "dev"]
]);
function readPnpmLock(file) {
  const separator = [...file.text.matchAll(/^---[ \r]*\n/gm)].at(-1);
  const yaml = new BlockText(file, "yaml", separator ? separator.index + separator[0].length : 0);
  const stated = yaml.valueOf(yaml.find(yaml.top, "lockfileVersion"));
  const version = /^6(?:\.[01])?$/.test(stated) ? 6 : /^9(?:\.0)?$/.test(stated) ? 9 : void 0;
  if (!version)
    throw file.unknownVersion(stated, "6 and 9", "run `pnpm install` with pnpm 8 to 11, and commit the lock.");
  const section = (key) => yaml.childrenOf(yaml.find(yaml.top, key));
  const snapshots = section(version === 9 ? "snapshots" : "packages");
  return { file, yaml, version, importers: section("importers"), packages: section("packages"), snapshots };
}
function importerKey(folder) {
  return folder || ".";
}
function snapshotOf({ snapshots, version }, name, reference) {
  return snapshots.get(`${version === 6 ? "/" : ""}${name}@${reference}`) ?? snapshots.get(reference);
}
function bareKey(key) {
  let [end, depth] = [key.length, 0];
  for (let at = end - 1; at >= 0 && (depth > 0 || key[at] === ")"); at--) {
    if (key[at] === ")") depth++;
    else if (key[at] === "(" && --depth === 0) end = at;
  }
  return key.slice(0, end);
}
function identify({ yaml, packages, version: format2 }, snapshot) {
  const key = bareKey(snapshot.key);
  const [name, source] = format2 === 9 || key.startsWith("/") ? splitSpec(key.replace(/^\//, "")) : ["", key];
  if (/^\d+\./.test(source)) return { name, version: source, path: void 0 };
  const entry = format2 === 9 ? packages.get(key) : snapshot;
  return {
    name: yaml.valueOf(yaml.find(entry, "name")) || name,
    version: yaml.valueOf(yaml.find(entry, "version")),
    path: source.startsWith("file:") ? source.slice("file:".length) : void 0
  };
}
var REPEATED_LISTS = ["onlyBuiltDependencies", "neverBuiltDependencies", "ignoredOptionalDependencies"];
var OTHER_LISTS = ["ignoredBuiltDependencies", "allowBuilds", "minimumReleaseAgeExclude", "publicHoistPattern"];
function tablesOf(key) {
  return [
    [PACKAGE_JSON, "pnpm", key],
    [PNPM_SETTINGS, key]
  ];
}
function hooksOf({ yaml }, cut) {
  const keysOf = (key) => [...yaml.childrenOf(yaml.find(yaml.top, key)).keys()];
  const changed = /* @__PURE__ */ new Set([...keysOf("overrides").map(overriddenName), ...keysOf("ignoredOptionalDependencies")]);
  const extensions = tablesOf("packageExtensions").flatMap((table) => Object.entries(fieldsAt(settingAt(cut, table))));
  const hasHookFile = yaml.find(yaml.top, "pnpmfileChecksum") !== void 0;
  return {
    changes: (name) => hasHookFile || changed.has(name),
    adds: (member, name) => hasHookFile && !cut.isLeftBehind(name) || extensions.some(([key, added]) => splitSpec(key)[0] === nameOf(member) && declares(fieldsAt(added), name))
  };
}
function siftSettings(lock, cut, walk2) {
  const overrideTables = [...tablesOf("overrides"), [PACKAGE_JSON, "resolutions"]];
  const overrides = overrideTables.flatMap((table) => siftOverrides(cut, table));
  siftCatalogs(cut, [PNPM_SETTINGS], catalogUse(cut, [...overrides, ...specifiersOf(lock, walk2)]));
  for (const table of [...REPEATED_LISTS, ...OTHER_LISTS].flatMap(tablesOf)) siftNames(cut, table);
  siftRootMeta(cut);
  const isPatchUsed = patchUse(lock, cut, walk2);
  for (const table of tablesOf("patchedDependencies")) {
    sift(cut, table, (key, path) => {
      (isPatchUsed(key) ? cut.neededPaths : cut.patches).add(fromRoot("", textOf(path)));
      return isPatchUsed(key);
    });
  }
  return new Map([
    ["overrides", (entry) => isOverrideUsed(cut, entry.key, lock.yaml.valueOf(entry))],
    ["patchedDependencies", ({ key }) => isPatchUsed(key)],
    ...REPEATED_LISTS.map((list) => [list, ({ key }) => !cut.isLeftBehind(key)])
  ]);
}
function specifiersOf({ yaml }, { importers, dropped }) {
  return [...importers.keys()].flatMap((importer) => [...IMPORTER_FIELDS.keys()].map((field) => yaml.find(importer, field))).flatMap((field) => [...yaml.childrenOf(field).values()]).filter((line) => !dropped.has(line)).map((line) => [line.key, yaml.valueOf(yaml.find(line, "specifier"))]).filter(([, range]) => catalogOf(range) !== void 0);
}
function patchUse(lock, cut, { kept }) {
  const { yaml } = lock;
  const patches = yaml.childrenOf(yaml.find(yaml.top, "patchedDependencies"));
  const patched = [...kept].filter(({ key }) => key.includes("(patch_hash=")).map((snapshot) => ({ ...identify(lock, snapshot), key: snapshot.key }));
  return (key) => {
    const [name, range] = splitSpec(key);
    const patch = patches.get(key);
    if (!patch) return cut.has(name);
    const written = yaml.valueOf(patch);
    const hash = /\bhash: *["']?(\w+)/.exec(written)?.[1] ?? written;
    const isExact = /^\d+\.\d+\.\d+(?:-\S+)?$/.test(range);
    return patched.some(
      (snapshot) => snapshot.name === name && (!isExact || snapshot.version === range) && snapshot.key.includes(`(patch_hash=${hash})`)
    );
  };
}
var PnpmWalker = class {
  constructor(lock) {
    this.lock = lock;
  }
  lock;
  dependencies = /* @__PURE__ */ new Map();
  walk(cut, hooks) {
    const importers = /* @__PURE__ */ new Map();
    const dropped = /* @__PURE__ */ new Set();
    for (const member of cut.selection.kept) {
      const importer = this.lock.importers.get(importerKey(member.folder));
      if (!importer && (member.hasOwnLock || cut.selection.kept.some((other) => other.folder && other.hasOwnLock)))
        continue;
      this.refuseStale(member, importer, hooks);
      if (!importer) continue;
      importers.set(importer, member);
      for (const { line } of this.dependenciesOf(importer))
        if (!declares(member.manifest, line.key) && !hooks.adds(member, line.key)) dropped.add(line);
    }
    const found = /* @__PURE__ */ new Map();
    const kept = closure(importers.keys(), (block) => {
      const edges = this.follow(cut, block, importers.get(block), dropped);
      found.set(block, edges);
      return edges.map(({ to }) => to);
    });
    return { importers, kept, dropped, edgesOf: (block) => found.get(block) ?? [] };
  }
  follow(cut, block, member, dropped) {
    const { file, packages, version: format2 } = this.lock;
    const neededBy = member ? manifestPathOf(member) : bareKey(block.key).replace(/^\//, "");
    if (!member) {
      if (format2 === 9 && !packages.has(neededBy))
        throw file.stale(`the lock has no entry for ${neededBy} under "packages"`, block.keyStart);
      const { name, version, path } = identify(this.lock, block);
      if (path === void 0 || !cut.memberAt(fromRoot("", path))) cut.keepPackage(name, version);
    }
    const edges = [];
    for (const { line, kind, reference, to } of this.dependenciesOf(block)) {
      if (dropped.has(line)) continue;
      cut.wanted.add(line.key);
      const offset = () => line.keyStart;
      if (reference.startsWith("link:")) {
        cut.keepPath(fromRoot(member?.folder ?? "", reference.slice("link:".length)), neededBy, offset);
        continue;
      }
      if (!to) throw file.lacks(`${line.key}@${reference}`, neededBy, line.keyStart);
      const path = reference.includes("file:") ? identify(this.lock, to).path : void 0;
      if (path === void 0 || cut.keepPath(fromRoot("", path), neededBy, offset)) edges.push({ to, kind });
    }
    return edges;
  }
  dependenciesOf(block) {
    const { yaml, importers } = this.lock;
    return (0, import_shared_support_collections.remember)(this.dependencies, block, () => {
      const isImporter = importers.get(block.key) === block;
      const dependencies = [];
      for (const [field, kind] of IMPORTER_FIELDS) {
        for (const line of yaml.childrenOf(yaml.find(block, field)).values()) {
          const reference = yaml.valueOf(isImporter ? yaml.find(line, "version") : line);
          dependencies.push({ line, kind, reference, to: snapshotOf(this.lock, line.key, reference) });
        }
      }
      return dependencies;
    });
  }
  /** A frozen installation wants each range of a manifest word for word. */
  refuseStale(member, importer, hooks) {
    const { file, yaml } = this.lock;
    const lines = new Map((importer ? this.dependenciesOf(importer) : []).map(({ line }) => [line.key, line]));
    const fields = ["devDependencies", "dependencies", "optionalDependencies"];
    for (const [name, range] of new Map(fields.flatMap((field) => rangesIn(member.manifest, field)))) {
      const line = lines.get(name);
      if (line && yaml.valueOf(yaml.find(line, "specifier")) === range) continue;
      if (hooks.changes(name) || !line && range.startsWith("link:")) continue;
      throw file.lacks(`${name}@${range}`, manifestPathOf(member), (line ?? importer)?.keyStart ?? 0);
    }
  }
};
function prunePnpm(file) {
  const lock = readPnpmLock(file);
  const walker = new PnpmWalker(lock);
  let names;
  return (cut) => {
    const walk2 = walker.walk(cut, hooksOf(lock, cut));
    const importerEdits = [...walk2.importers].flatMap(
      ([importer, { folder }]) => lock.yaml.keepOnlyInner(importer, ({ key }) => {
        if (key === "dependenciesMeta") return (meta) => folder !== "" || !isDroppedMeta(cut, meta.key);
        return [...IMPORTER_FIELDS.keys()].some((field) => field === key) ? (line) => !walk2.dropped.has(line) : void 0;
      })
    );
    return {
      edits: [...sectionEdits(lock, cut, walk2), ...importerEdits, ...flagEdits2(lock, walk2)],
      reach: (_folder, name) => {
        names ??= new Set([...lock.packages.keys()].map((key) => splitSpec(key.replace(/^\//, ""))[0]));
        return cut.reachAmong(names, name);
      }
    };
  };
}
function sectionEdits(lock, cut, walk2) {
  const { yaml, version } = lock;
  const downloaded = new Set([...walk2.kept].map(({ key }) => bareKey(key)));
  const isDownloaded = ({ key }) => downloaded.has(key);
  const isKept = (block) => walk2.kept.has(block);
  const tests = new Map([
    ...siftSettings(lock, cut, walk2),
    ["importers", isKept],
    ["packages", version === 9 ? isDownloaded : isKept],
    ["snapshots", isKept],
    ["time", isDownloaded]
  ]);
  const isInCatalog = catalogUse(cut, specifiersOf(lock, walk2));
  const catalogs = yaml.find(yaml.top, "catalogs");
  const isCatalogUsed = (catalog) => [...yaml.childrenOf(catalog).keys()].some((name) => isInCatalog(catalog.key, name));
  tests.set("catalogs", isCatalogUsed);
  const catalogEdits = [...yaml.childrenOf(catalogs).values()].filter(isCatalogUsed).flatMap((catalog) => yaml.keepOnly(catalog, ({ key }) => isInCatalog(catalog.key, key)));
  const line = yaml.find(yaml.top, "packageExtensionsChecksum");
  const old = yaml.valueOf(line);
  const checksum = siftExtensions(cut, tablesOf("packageExtensions"), old);
  const checksumEdits = line && checksum && checksum !== old ? [{ start: line.valueStart, end: line.end, text: ` ${checksum}${yaml.lineEnd}` }] : [];
  const gone = line && !checksum ? [line] : [];
  return [...yaml.keepOnlyInner(yaml.top, ({ key }) => tests.get(key), gone), ...catalogEdits, ...checksumEdits];
}
function plain(range) {
  return range.startsWith("npm:") ? range.slice("npm:".length) : range;
}
function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function unbind(range) {
  const at = range.indexOf("::");
  if (at === -1) return { range, parent: "" };
  const parameters = range.slice(at + 2).split("&");
  const locator = parameters.find((parameter) => parameter.startsWith("locator=")) ?? "";
  const others = parameters.filter((parameter) => parameter !== locator).join("&");
  return { range: range.slice(0, at) + (others && `::${others}`), parent: decode(locator.slice("locator=".length)) };
}
function patchOf(range) {
  const hash = range.startsWith("patch:") ? range.indexOf("#") : -1;
  if (hash === -1) return void 0;
  const [list = ""] = range.slice(hash + 1).split("::", 1);
  const paths = decode(list).split("&");
  return {
    source: splitSpec(decode(range.slice("patch:".length, hash))),
    paths: paths.map((path) => path.slice(path.lastIndexOf("!") + 1)).filter((path) => !/^~?builtin</.test(path))
  };
}
function keyOf(name, range, parent) {
  const patch = patchOf(range);
  if (!patch) return `${name}@${plain(range)}
${parent}`;
  const [source, inner] = patch.source;
  return `${name}@patch:${source}@${plain(inner)}${decode(range.slice(range.indexOf("#")))}
${parent}`;
}
var DescriptorIndex = class {
  asWritten = /* @__PURE__ */ new Map();
  /** By what they patch. Yarn wraps `typescript`, `resolve` and `fsevents` in patches of its own. */
  builtInPatches = /* @__PURE__ */ new Map();
  constructor(entries) {
    for (const descriptor of entries.flatMap(({ descriptors }) => descriptors)) {
      const { range, parent } = unbind(descriptor.range);
      this.asWritten.set(keyOf(descriptor.name, range, parent), descriptor);
      const patch = patchOf(range);
      if (patch?.paths.length !== 0) continue;
      const source = unbind(patch.source[1]);
      this.builtInPatches.set(keyOf(descriptor.name, source.range, source.parent || parent), descriptor);
    }
  }
  /** `parent` is the resolution of the package that wrote the range. */
  find(name, range, parent) {
    return lookIn(this.asWritten, name, range, parent);
  }
  findPatched(name, range, parent) {
    return lookIn(this.builtInPatches, name, range, parent) ?? this.find(name, range, parent);
  }
};
function lookIn(index, name, written, parent) {
  const { range, parent: bound } = unbind(written);
  return index.get(keyOf(name, range, "")) ?? index.get(keyOf(name, range, bound || parent));
}
var import_extensions2 = (0, import_shared_runtime.__toESM)(require_lib(), 1);
var BerryRules = class {
  constructor(cut) {
    this.cut = cut;
    const add = (selector, extension, isBuiltIn) => {
      const [name, range] = splitSpec(selector);
      const added = rangesIn(fieldsAt(extension), "dependencies");
      if (added.length > 0) (0, import_shared_support_collections.remember)(this.extensions, name, () => []).push({ range, added, isBuiltIn });
    };
    for (const [selector, extension] of import_extensions2.packageExtensions) add(selector, extension, true);
    for (const [selector, extension] of Object.entries(fieldsAt(cut.selection.settings, "packageExtensions")))
      add(selector, extension, false);
    for (const [key, replacement] of rangesIn(cut.root, "resolutions")) {
      const [target, parent, ...more] = selectorsOf(key).map(splitSpec).reverse();
      if (target && more.length === 0)
        (0, import_shared_support_collections.remember)(this.resolutions, target[0], () => []).push({ parent, range: target[1], replacement });
    }
  }
  cut;
  extensions = /* @__PURE__ */ new Map();
  resolutions = /* @__PURE__ */ new Map();
  extensionsOf(name, version) {
    return this.extensions.get(name)?.filter(({ range }) => meets(version, range)) ?? [];
  }
  /** The range of the first resolution that matches a dep of the package that `locator` names. */
  replacementOf(name, range, locator) {
    return this.resolutions.get(name)?.find(({ parent, range: wanted }) => {
      const [owner, reference] = splitSpec(locator);
      if (parent && (parent[0] !== owner || parent[1] !== "" && plain(parent[1]) !== plain(reference))) return false;
      return wanted === "" || plain(wanted) === plain(range);
    })?.replacement;
  }
  fromCatalog(name, range) {
    const catalog = catalogOf(range);
    if (catalog === void 0) return void 0;
    const keys = catalog === "default" ? ["catalog", name] : ["catalogs", catalog, name];
    const value = valueAt(this.cut.selection.settings, keys);
    return typeof value === "number" ? String(value) : textOf(value) || void 0;
  }
};
function resolutionOf(yaml, { block }) {
  const resolution = yaml.valueOf(yaml.find(block, "resolution"));
  if (!resolution) throw yaml.file.damaged("this entry has no resolution", block.start);
  return resolution;
}
function workspaceFolderOf2(locator) {
  const [, reference] = splitSpec(locator);
  return reference.startsWith("workspace:") ? fromRoot("", reference.slice("workspace:".length)) : void 0;
}
var LOCAL = /^(?:file|link|portal|exec):([^#]*)/;
function pathsOf({ range: bound }) {
  if (bound.startsWith("npm:")) return [];
  const { range, parent } = unbind(bound);
  const [local] = range.split("::", 1).flatMap((head) => LOCAL.exec(head)?.[1] ?? []);
  const folder = parent === "" ? "" : folderOf(parent);
  return (local === void 0 ? patchOf(range)?.paths ?? [] : [decode(local)]).flatMap((path) => {
    if (path.startsWith("~/")) return [fromRoot("", path.slice(2))];
    return folder === void 0 ? [] : [fromRoot(folder, path.replace(/^~/, ""))];
  });
}
function folderOf(locator) {
  const steps = [];
  for (let current = locator; ; ) {
    const folder = workspaceFolderOf2(current);
    if (folder !== void 0) return steps.reduceRight(fromRoot, folder);
    const { range, parent } = unbind(splitSpec(current)[1]);
    const path = LOCAL.exec(range.split("::", 1)[0] ?? "")?.[1];
    if (path === void 0 || parent === "") return void 0;
    steps.push(decode(path));
    current = parent;
  }
}
var BerryWalk = class {
  constructor(lock, cut) {
    this.lock = lock;
    this.cut = cut;
    this.rules = new BerryRules(cut);
    for (const member of cut.selection.kept) {
      const descriptor = lock.workspaces.get(member.folder);
      if (!descriptor) throw lock.yaml.file.lacksMember(member);
      this.use(descriptor, "");
    }
    this.root = `${lock.workspaces.get("")?.name}@workspace:.`;
    for (const entry of this.entries) this.visit(entry);
  }
  lock;
  cut;
  used = /* @__PURE__ */ new Set();
  /** The ranges that were looked up in catalogs. */
  catalogued = [];
  entries = /* @__PURE__ */ new Set();
  rules;
  root;
  visit(entry) {
    const { yaml } = this.lock;
    const locator = resolutionOf(yaml, entry);
    const [name] = splitSpec(locator);
    const folder = workspaceFolderOf2(locator);
    const member = folder === void 0 ? void 0 : this.cut.memberAt(folder);
    const version = member ? textOf(member.manifest.version) : yaml.valueOf(yaml.find(entry.block, "version"));
    if (!member) this.cut.keepPackage(name, version);
    const from = { locator, label: member ? manifestPathOf(member) : `${name}@${version}` };
    const lines = yaml.childrenOf(yaml.find(entry.block, "dependencies"));
    const ranges = member ? declaredBy(member) : new Map([...lines].map(([dep, line]) => [dep, yaml.valueOf(line)]));
    for (const [dep, range] of ranges) {
      const line = lines.get(dep);
      if (!line || !this.need(dep, range, from))
        throw yaml.file.lacks(`${dep}@${range}`, from.label, (line ?? entry.block).keyStart);
    }
    for (const { added, isBuiltIn } of this.rules.extensionsOf(name, version)) {
      for (const [dep, range] of added.filter(([other]) => !ranges.has(other))) {
        if (this.need(dep, range, from)) ranges.set(dep, range);
        else if (!isBuiltIn) throw yaml.file.lacks(`${dep}@${range}`, from.label, entry.block.keyStart);
      }
    }
  }
  need(name, declared, from) {
    const replacement = this.rules.replacementOf(name, declared, from.locator);
    const listed = this.rules.fromCatalog(name, replacement ?? declared);
    if (listed !== void 0) this.catalogued.push([name, replacement ?? declared]);
    const parent = (listed ?? replacement) === void 0 ? from.locator : this.root;
    const descriptor = this.lock.index.findPatched(name, listed ?? replacement ?? declared, parent);
    if (!descriptor) return false;
    this.cut.wanted.add(name);
    this.use(descriptor, from.label);
    return true;
  }
  use(first, neededBy) {
    const { cut, lock } = this;
    for (let descriptor = first; descriptor && !this.used.has(descriptor); ) {
      const { entry } = descriptor;
      const folder = workspaceFolderOf2(resolutionOf(lock.yaml, entry));
      if (folder !== void 0 && !cut.memberAt(folder))
        throw lock.yaml.file.stale(
          `the lock has a workspace package in ${folder}, where there is none`,
          entry.block.start
        );
      const paths = folder === void 0 ? pathsOf(descriptor) : [folder];
      if (!paths.every((path) => cut.keepPath(path, neededBy, () => entry.block.start))) return;
      this.used.add(descriptor);
      this.entries.add(entry);
      descriptor = this.sourceOf(descriptor);
    }
  }
  /** A patched package and one from JSR are each made from another entry. */
  sourceOf({ name, range, entry }) {
    const source = patchOf(range)?.source ?? (range.startsWith("jsr:") ? jsrSource(name, range) : void 0);
    if (!source) return void 0;
    const found = this.lock.index.find(...source, unbind(range).parent || this.root);
    if (found || range.startsWith("jsr:")) return found;
    throw this.lock.yaml.file.lacks(source.join("@"), "its patch", entry.block.start);
  }
};
function jsrSource(name, range) {
  const spec = range.slice("jsr:".length);
  const [target, wanted] = spec.startsWith("@") ? splitSpec(spec) : [name, spec];
  return [`@jsr/${target.replace(/^@/, "").replace("/", "__")}`, wanted];
}
function declaredBy({ manifest }) {
  return new Map(
    ["dependencies", "optionalDependencies", "devDependencies"].flatMap((field) => rangesIn(manifest, field))
  );
}
function entryOf(block, header, unquote2) {
  const entry = { block, descriptors: [] };
  for (const written of header) {
    const [name, range] = splitSpec(unquote2(written));
    entry.descriptors.push({ entry, name, range, written });
  }
  return entry;
}
function entryEdits2(yaml, entries, used, headers, inner = []) {
  const rows = entries.flatMap(({ block, descriptors }) => {
    const left = descriptors.filter((descriptor) => used.has(descriptor));
    if (left.length === 0) return [];
    const header = left.length < descriptors.length ? headers.write(left) : void 0;
    return [{ block, header, old: headers.rank(descriptors), rank: headers.rank(left) }];
  });
  const wasSorted = rows.every((row, index) => index === 0 || rows[index - 1].old <= row.old);
  const sorted = wasSorted ? rows.toSorted((a, b) => a.rank < b.rank ? -1 : Number(a.rank > b.rank)) : rows;
  const moved = /* @__PURE__ */ new Map();
  let anchor;
  for (const row of sorted) {
    if (anchor && row.block.start < anchor.block.start) (0, import_shared_support_collections.remember)(moved, anchor, () => []).push(row);
    else anchor = row;
  }
  const gone = new Set(entries.map(({ block }) => block));
  for (const { block } of rows) gone.delete(block);
  for (const { block } of [...moved.values()].flat()) gone.add(block);
  const textOf2 = ({ block: { start, valueStart, end }, header }) => {
    const own = inner.filter((edit) => edit.start >= valueStart && edit.start < end);
    const shifted = own.map((edit) => ({ ...edit, start: edit.start - valueStart, end: edit.end - valueStart }));
    return (header ?? yaml.text.slice(start, valueStart)) + (0, import_shared_support_edits.applyEdits)(yaml.text.slice(valueStart, end), shifted);
  };
  return [
    ...inner,
    ...yaml.keepOnly(yaml.top, (block) => !gone.has(block)),
    ...rows.flatMap(
      ({ block, header }) => header === void 0 || gone.has(block) ? [] : [{ start: block.start, end: block.valueStart, text: header }]
    ),
    ...[...moved].map(([{ block }, followers]) => ({
      start: block.end,
      end: block.end,
      text: followers.map((row) => yaml.lineEnd + textOf2(row)).join("")
    }))
  ];
}
function reachAmong(entries) {
  let names;
  return (cut, name) => {
    names ??= new Set(entries.flatMap(({ descriptors }) => descriptors.map((descriptor) => descriptor.name)));
    return cut.reachAmong(names, name);
  };
}
var [OLDEST_VERSION, NEWEST_VERSION] = [4, 10];
var LONGEST_PLAIN_KEY = 1024;
function pruneBerry(file) {
  const yaml = new BlockText(file, "yaml");
  const metadata = yaml.find(yaml.top, "__metadata");
  const version = yaml.valueOf(yaml.find(metadata, "version"));
  if (!(Number(version) >= OLDEST_VERSION && Number(version) <= NEWEST_VERSION)) {
    const cure = "run `yarn install` with Yarn 2, 3 or 4, and commit the lock.";
    throw file.unknownVersion(version, `${OLDEST_VERSION} to ${NEWEST_VERSION}`, cure);
  }
  const entries = [...yaml.childrenOf(yaml.top).values()].filter((block) => block !== metadata).map((block) => entryOf(block, block.key.split(/, ?/), (written) => written));
  const descriptors = entries.flatMap((entry) => entry.descriptors);
  const workspaces = /* @__PURE__ */ new Map();
  for (const descriptor of descriptors.filter(({ range }) => range.startsWith("workspace:"))) {
    const locator = resolutionOf(yaml, descriptor.entry);
    if (locator === descriptor.written) workspaces.set(workspaceFolderOf2(locator) ?? "", descriptor);
  }
  const patches = descriptors.filter(({ range }) => range.startsWith("patch:")).flatMap(pathsOf);
  const lock = { yaml, workspaces, index: new DescriptorIndex(entries) };
  const reach = reachAmong(entries);
  return (cut) => {
    const { used, catalogued } = new BerryWalk(lock, cut);
    for (const patch of patches) cut.patches.add(patch);
    const resolutions = siftOverrides(cut, [PACKAGE_JSON, "resolutions"]);
    siftCatalogs(cut, [YARN_SETTINGS], catalogUse(cut, [...resolutions, ...catalogued]));
    sift(cut, [YARN_SETTINGS, "packageExtensions"], (selector) => cut.has(splitSpec(selector)[0]));
    siftRootMeta(cut);
    return {
      edits: entryEdits2(yaml, entries, used, headersOf(yaml), workspaceEdits(lock, cut)),
      reach: (_folder, name) => reach(cut, name)
    };
  };
}
function headersOf({ lineEnd }) {
  const rank = (descriptors) => descriptors.map(({ written }) => written).join(", ");
  return {
    rank,
    write(descriptors) {
      const key = rank(descriptors);
      const written = /^@|[,:#[\]{}]/.test(key) ? JSON.stringify(key) : key;
      return written.length > LONGEST_PLAIN_KEY ? `? ${written}${lineEnd}:` : `${written}:`;
    }
  };
}
function workspaceEdits({ yaml, workspaces }, cut) {
  return cut.selection.kept.flatMap((member) => {
    const declared = declaredBy(member);
    return yaml.keepOnlyInner(workspaces.get(member.folder)?.entry.block, ({ key }) => {
      if (key === "dependencies") return (line) => declared.has(line.key);
      return key === "dependenciesMeta" && member.folder === "" ? (line) => !isDroppedMeta(cut, line.key) : void 0;
    });
  });
}
var HEADERS = {
  write: (descriptors) => `${descriptors.map(({ written }) => written).join(", ")}:`,
  rank: ([first]) => `${first?.name}@${first?.range}`
};
var LOCAL2 = /^(file:|link:|(?=\.\.?\/))(.*)/;
function pruneClassic(file) {
  const yaml = new BlockText(file, "yarn");
  const entries = [...yaml.childrenOf(yaml.top).values()].map((block) => {
    if (file.text[block.keyEnd] !== ":") throw file.damaged("expected the header of an entry here", block.start);
    const header = block.key.match(/"[^"]*"|[^",\s][^,]*/g) ?? [];
    return entryOf(block, header, (written) => yaml.unquote(written, block.start));
  });
  const descriptors = /* @__PURE__ */ new Map();
  for (const descriptor of entries.flatMap((entry) => entry.descriptors))
    descriptors.set(keyOf2(descriptor.name, descriptor.range, ""), descriptor);
  const reach = reachAmong(entries);
  return (cut) => {
    const used = new ClassicWalk({ yaml, descriptors }, cut).run();
    siftOverrides(cut, [PACKAGE_JSON, "resolutions"]);
    return { edits: entryEdits2(yaml, entries, used, HEADERS), reach: (_folder, name) => reach(cut, name) };
  };
}
function keyOf2(name, range, folder) {
  const [, protocol, path] = LOCAL2.exec(range) ?? [];
  return path === void 0 ? `${name}@${range}` : `${name}@${protocol || "file:"}${fromRoot(folder, path)}`;
}
var ClassicWalk = class {
  constructor(lock, cut) {
    this.lock = lock;
    this.cut = cut;
    for (const rule of rangesIn(cut.root, "resolutions"))
      (0, import_shared_support_collections.remember)(this.resolutions, overriddenName(rule[0]), () => []).push(rule);
  }
  lock;
  cut;
  used = /* @__PURE__ */ new Set();
  queue = [];
  seen = /* @__PURE__ */ new Set();
  resolutions = /* @__PURE__ */ new Map();
  run() {
    const { cut } = this;
    for (const member of cut.selection.kept) {
      const ranges = /* @__PURE__ */ new Map();
      for (const field of ["devDependencies", "dependencies", "optionalDependencies"]) {
        for (const [name, range] of rangesIn(member.manifest, field))
          if (!ranges.has(name) || range !== "" && range !== "*") ranges.set(name, range);
      }
      for (const [name, range] of ranges) this.need(name, range, member.folder, manifestPathOf(member), 0);
    }
    do {
      for (let entry = this.queue.pop(); entry; entry = this.queue.pop()) this.visit(entry);
      for (const [name, rules] of this.resolutions) {
        for (const [key, range] of rules) {
          const descriptor = this.lock.descriptors.get(keyOf2(name, range, ""));
          if (descriptor && isOverrideUsed(cut, key, range)) this.use(descriptor, "package.json");
        }
      }
    } while (this.queue.length > 0);
    return this.used;
  }
  visit({ block, descriptors: [first] }) {
    const { yaml } = this.lock;
    const name = first?.range.startsWith("npm:") ? splitSpec(first.range.slice("npm:".length))[0] : first?.name ?? "";
    const version = yaml.valueOf(yaml.find(block, "version"));
    if (!version) throw yaml.file.damaged(`the entry of ${name} has no version`, block.start);
    this.cut.keepPackage(name, version);
    for (const field of ["dependencies", "optionalDependencies"]) {
      for (const line of yaml.childrenOf(yaml.find(block, field)).values())
        this.need(line.key, yaml.valueOf(line), "", `${name}@${version}`, line.keyStart);
    }
  }
  need(name, range, folder, neededBy, offset) {
    const { cut, lock } = this;
    cut.wanted.add(name);
    const descriptor = lock.descriptors.get(keyOf2(name, range, folder));
    const member = cut.memberNamed(name);
    if (descriptor) this.use(descriptor, neededBy);
    else if (member && meets(textOf(member.manifest.version), range))
      cut.keepPath(member.folder, neededBy, () => offset);
    else if (!this.resolutions.get(name)?.some(([, forced]) => lock.descriptors.has(keyOf2(name, forced, ""))))
      throw lock.yaml.file.lacks(`${name}@${range}`, neededBy, offset);
  }
  use(descriptor, neededBy) {
    const { entry, range } = descriptor;
    const path = LOCAL2.exec(range)?.[2];
    if (path !== void 0 && !this.cut.keepPath(fromRoot("", path), neededBy, () => entry.block.start)) return;
    this.used.add(descriptor);
    if (!this.seen.has(entry)) this.queue.push(entry);
    this.seen.add(entry);
  }
};
function pruneYarn(file) {
  if (/^"?__metadata"?:/m.test(file.text)) return pruneBerry(file);
  const version = /^# yarn lockfile v(\d+)/m.exec(file.text)?.[1] ?? "1";
  if (version === "1") return pruneClassic(file);
  throw file.unknownVersion(
    version,
    "those of Yarn 1 to 4",
    "run `yarn install` with one of them, and commit the lock."
  );
}
var FORMATS = {
  npm: { read: pruneNpm },
  pnpm: { read: prunePnpm, settingsFile: PNPM_SETTINGS },
  yarn: { read: pruneYarn, settingsFile: YARN_SETTINGS },
  bun: { read: pruneBun }
};
function readLock(path, readText) {
  const manager = LOCK_FILES.get(path);
  if (!manager) throw new Error(`${path} is no lock`);
  const { read, settingsFile } = FORMATS[manager];
  let opened;
  function open() {
    if (opened) return opened;
    const file = new LockFile(path, readText(), manager);
    file.refuseConflicts();
    opened = { file, pruner: read(file) };
    return opened;
  }
  function prune(selection) {
    const [{ file, pruner }, cut] = [open(), new Cut(selection)];
    const { edits, reach } = pruner(cut);
    for (const { member, neededBy, offset } of cut.strays.values()) {
      throw file.refuse(
        `${neededBy} needs the workspace package ${nameOf(member)}, which this app leaves behind`,
        offset(),
        `add ${nameOf(member)} to the app's dependencies, or run \`${manager} install\` if the lock is out of date.`
      );
    }
    return {
      edits,
      reach,
      packages: cut.packages,
      unusedSettings: cut.unusedSettings,
      neededPaths: [...cut.neededPaths].sort(),
      unusedPatches: [...cut.patches].filter((patch) => !cut.neededPaths.has(patch)).sort()
    };
  }
  function strays(selection) {
    const cut = new Cut(selection);
    open().pruner(cut);
    return [...cut.strays.values()].map(({ member, neededBy }) => ({ member, neededBy }));
  }
  return { path, manager, settingsFile, prune, strays };
}
var SETTINGS_WITH_CREDENTIALS = [".npmrc", ".yarnrc", ".yarnrc.yml", "bunfig.toml"];
var SECRET = /(?<![a-z])(?:_auth(?:Token)?|_?password|npmAuth(?:Token|Ident)|token)["']?\s*[=:\s]\s*["']?(?![\s"'=:]|\$|$)|:\/\/[^\s/:@]*:(?!\$)[^\s/@]+@/im;
function credentialEdits(path, text, warn) {
  const lines = new import_shared_project_globs.Lines(text);
  return lines.all.flatMap((line, index) => {
    if (!SECRET.test(line.trimEnd()) || /^\s*[#;](?!.*[=:])/.test(line)) return [];
    warn({
      message: "this line holds a registry's secret, so no app gets it",
      location: { path, line: index + 1 },
      hint: "take the secret from an environment variable, and replace it, since it is in git's history."
    });
    return { start: lines.startOf(index), end: lines.startOf(index + 1), text: "" };
  });
}
var PLAIN_WORD = /^\w+$/;
var Mentions = class {
  pattern;
  /** For each name and folder that the pattern finds: whether its package stays behind. */
  isLeft = /* @__PURE__ */ new Map();
  selectors = /* @__PURE__ */ new Map();
  leftApps;
  constructor({ kept, left, names, apps }) {
    for (const [members, isLeft] of [
      [left, true],
      [kept, false]
    ]) {
      for (const member of members) {
        const [name, { folder }] = [textOf(member.manifest.name), member];
        for (const text of [name, folder]) if (text !== "" && !PLAIN_WORD.test(text)) this.isLeft.set(text, isLeft);
        if (PLAIN_WORD.test(folder)) this.isLeft.set(`${folder}/`, isLeft).set(`./${folder}`, isLeft);
        const short = [import_node_path5.posix.basename(name), import_node_path5.posix.basename(folder), names.get(member) ?? ""];
        for (const text of [name, folder, ...short]) if (text !== "") this.selectors.set(text, isLeft);
      }
    }
    const wordsOf = (member) => [names.get(member) ?? "", textOf(member.manifest.name)];
    this.leftApps = new Set(
      left.filter((member) => apps.has(member)).flatMap(wordsOf).filter((word) => this.selectors.get(word))
    );
    const texts = [...this.isLeft.keys()].sort((a, b) => b.length - a.length);
    const sources = texts.map((text) => (0, import_shared_support_suggest.escapeRegExp)(text) + (text.endsWith("/") ? "" : String.raw`(?![\w-]|\.\w)`));
    this.pattern = new RegExp(String.raw`(?<![\w@-]|\w[./](?<!node_modules\/))(?:${sources.join("|") || "(?!)"})`, "g");
  }
  /** By a name or a path that can mean nothing else. */
  namesLeft(text) {
    return this.found(text).includes(true);
  }
  namesKept(text) {
    return this.found(text).includes(false);
  }
  /** For a word that stands where a package is expected, as after `--filter`. Nothing if it is no package. */
  selectsLeft(word) {
    const bare = word.replace(/^!|^\.\.\.\^?|\^?\.\.\.$/g, "").replace(/^\{(.*)\}$/, "$1");
    return this.selectors.get(bare.replace(/^\.\/|\/$/g, "")) ?? this.found(bare)[0];
  }
  /** Another app's name is what must not leak, so even a plain word counts. */
  isLeftApp(word) {
    return this.leftApps.has(word);
  }
  /** For prose, and for the names of scripts and tasks. */
  speaksOfLeft(text) {
    const words = [...text.split(/[^\w.@/-]+|\.(?!\w)/), ...text.split(/\W+/)];
    return this.namesLeft(text) || words.some((word) => this.isLeftApp(word));
  }
  found(text) {
    return Array.from(text.matchAll(this.pattern), ([name]) => this.isLeft.get(name));
  }
};
var Revision = class {
  constructor(document) {
    this.document = document;
    this.lines = new import_shared_project_globs.Lines(document.text);
    for (const comment of document.comments) this.comments.set(this.lines.indexAt(comment.start), comment);
  }
  document;
  gone = /* @__PURE__ */ new Set();
  replaced = /* @__PURE__ */ new Map();
  goneComments = /* @__PURE__ */ new Set();
  lines;
  /** By the index of the line on which each starts. */
  comments = /* @__PURE__ */ new Map();
  remove(part) {
    if (part) this.gone.add(part);
  }
  isRemoved(part) {
    return this.gone.has(part);
  }
  /** Gives a string another value. An item of a list may become several. */
  replace(part, ...texts) {
    if (texts.length === 0) this.remove(part);
    else if (texts.length > 1 || texts[0] !== part.text) this.replaced.set(part, texts);
  }
  removeComments(isUnwanted) {
    for (const comment of this.document.comments) if (isUnwanted(this.textOf(comment))) this.dropComment(comment);
  }
  edits() {
    const cuts = [];
    const edits = this.editsWithin(this.document.root, cuts);
    return [...edits, ...this.deletions([...cuts, ...this.goneComments])];
  }
  editsWithin(parent, cuts) {
    const kept = parent.parts.filter((part) => !this.gone.has(part));
    const edits = kept.flatMap((part) => this.replacement(parent, part) ?? this.editsWithin(part, cuts));
    if (kept.length === parent.parts.length) return edits;
    const { start, end } = parent.valueSpan;
    const hasFence = this.document.comments.some((one) => one.start > start && one.end < end && this.isFence(one));
    if (kept.length === 0 && parent.style === "flow" && !hasFence)
      return [{ start: start + 1, end: end - 1, text: "" }];
    const empty = parent.isList ? "[]" : "{}";
    const isBlock = parent.style === "block";
    const leading = isBlock && typeof parent.key === "number" ? kept[0] ? parent.parts.indexOf(kept[0]) : parent.parts.length : 0;
    if (leading > 0) {
      const from = this.startOf(parent, parent.parts[0]);
      edits.push(
        kept[0] ? { start: from, end: this.startOf(parent, kept[0]), text: "" } : { start: from, end: this.document.text.slice(0, end).trimEnd().length, text: empty }
      );
    } else if (isBlock && kept.length === 0 && parent !== this.document.root) {
      const at = parent.start + this.document.text.slice(parent.start, start).search(/:(?=\s)/) + 1;
      edits.push({ start: at, end: at, text: ` ${empty}` });
    }
    for (const part of parent.parts.slice(leading)) if (this.gone.has(part)) cuts.push(...this.spansOf(parent, part));
    const [last, lastKept] = [parent.parts.at(-1), kept.at(-1)];
    if (parent.style === "flow" && lastKept && lastKept !== last && !this.commaAfter(last)) {
      const comma = this.commaAfter(lastKept);
      if (comma)
        cuts.push(this.lineOf(comma.start) === this.lineOf(last.start) ? comma : { ...comma, end: comma.start + 1 });
    }
    return edits;
  }
  replacement(parent, part) {
    const texts = this.replaced.get(part);
    if (!texts) return void 0;
    const lead = this.document.text.slice(this.lines.startOf(this.lineOf(part.start)), part.start);
    const newLine = (0, import_shared_support_suggest.lineEndOf)(this.document.text) + lead;
    const between = parent.style === "block" ? newLine : lead.trim() === "" ? `,${newLine}` : ", ";
    return [{ ...part.valueSpan, text: texts.map((text) => JSON.stringify(text)).join(between) }];
  }
  /** A part with its dash or its comma. The comments above and beside one that has lines of its own go with it. */
  spansOf(parent, part) {
    const { text } = this.document;
    const start = this.startOf(parent, part);
    const comma = parent.style === "flow" ? this.commaAfter(part) : void 0;
    const [first, last] = [this.lineOf(start), this.lineOf(Math.max(start, part.end - 1))];
    const startsLine = (offset) => text.slice(this.lines.startOf(this.lineOf(offset)), offset).trim() === "";
    if (startsLine(start)) {
      const beside = this.comments.get(last);
      if (beside) this.dropComment(beside);
      for (let index = first - 1, above = this.comments.get(index); above && startsLine(above.start); above = this.comments.get(--index)) {
        if (this.isFence(above)) break;
        this.dropComment(above);
      }
    }
    const fences = this.document.comments.filter(
      (one) => one.start > start && one.end <= part.end && this.isFence(one)
    );
    const edges = [
      start,
      ...fences.flatMap((one) => [
        this.lines.startOf(this.lineOf(one.start)),
        this.lines.startOf(this.lineOf(one.start) + 1)
      ]),
      part.end
    ];
    const spans = edges.flatMap(
      (from, index) => index % 2 === 0 ? { start: from, end: edges[index + 1] } : []
    );
    return comma ? [...spans, comma] : spans;
  }
  startOf({ style, isList }, { start }) {
    return style === "block" && isList ? this.document.text.lastIndexOf("-", start - 1) : start;
  }
  /** With the spaces after it, if the next part follows on the same line. */
  commaAfter({ end }) {
    const { text, comments } = this.document;
    let start = end;
    for (let isSkipping = true; isSkipping; ) {
      while (/\s/.test(text[start] ?? "")) start++;
      const comment = /[/#]/.test(text[start] ?? "") ? comments.find((one) => one.start === start) : void 0;
      [start, isSkipping] = [comment?.end ?? start, comment !== void 0];
    }
    const length = /^,(?:[ \t]+(?=[^\s#/]))?/.exec(text.slice(start, start + 80))?.[0].length;
    return length === void 0 ? void 0 : { start, end: start + length };
  }
  /** A line that has nothing left goes whole, and one that loses its last words loses the space before them. */
  deletions(cuts) {
    const { text } = this.document;
    const isCut = new Uint8Array(text.length + 1);
    for (const { start, end } of cuts) isCut.fill(1, start, end);
    for (const [index, line] of this.lines.all.entries()) {
      const start = this.lines.startOf(index);
      const contentEnd = start + line.replace(/[\r\n]+$/, "").length;
      let end = contentEnd;
      while (end > start && (isCut[end - 1] || /[ \t]/.test(text[end - 1]))) end--;
      if (isCut.subarray(end, contentEnd).includes(1))
        isCut.fill(1, end, end === start ? start + line.length : contentEnd);
    }
    const edits = [];
    for (let start = isCut.indexOf(1); start !== -1; start = isCut.indexOf(1, edits.at(-1)?.end))
      edits.push({ start, end: isCut.indexOf(0, start), text: "" });
    return edits;
  }
  dropComment(comment) {
    if (!this.isFence(comment)) this.goneComments.add(comment);
  }
  isFence(comment) {
    return import_shared_eject_fences_markers.MAY_HOLD_MARKER.test(this.textOf(comment));
  }
  textOf({ start, end }) {
    return this.document.text.slice(start, end);
  }
  lineOf(offset) {
    return this.lines.indexAt(offset);
  }
};
var WORD = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'&|;]|&(?<=>&)|["'])+|&&|\|\||[;&|]/g;
var JOINER = /^(?:&&|\|\||[;&])$/;
var SELECTOR = /^(?:--(?:filter|filter-prod|workspace|scope|projects?|include|from|prefix|cwd|dir)|-[FwCp]|workspace)$/;
var EXCLUDER = /^--(?:exclude|ignore)$/;
var ENTANGLED = /(?:^|[\s(])(?:cd|pushd|if|for|while|case)\s|[(`]|\|\|/;
function pruneScripts(scripts, mentions) {
  const pruned = new Map([...scripts].map(([name, text]) => [name, mentions.speaksOfLeft(name) ? "" : text]));
  const gone = /* @__PURE__ */ new Set();
  for (let isSettled = false; !isSettled; ) {
    const pruner = new ScriptPruner(mentions, gone, new Set([...scripts.keys()].filter((name) => !gone.has(name))));
    const known = gone.size;
    for (const [name, text] of pruned) pruned.set(name, pruner.prune(text));
    for (const [name, text] of pruned) {
      if (text !== "" || scripts.get(name) === "") continue;
      gone.add(name);
      for (const hook of [`pre${name}`, `post${name}`].filter((other) => isHookOf(other, scripts)))
        pruned.set(hook, "");
    }
    isSettled = gone.size === known;
  }
  return new Map([...pruned].filter(([name, text]) => text !== scripts.get(name)));
}
function isHookOf(name, scripts) {
  return scripts.has(name) && !/^(?:pre|post)(?:install|publish|pack|version)$/.test(name);
}
var ScriptPruner = class {
  constructor(mentions, goneScripts, scripts) {
    this.mentions = mentions;
    this.goneScripts = goneScripts;
    this.scripts = scripts;
  }
  mentions;
  goneScripts;
  scripts;
  prune(script) {
    const commands = [{ joiner: "", words: [] }];
    for (const word of script.match(WORD) ?? []) {
      if (JOINER.test(word)) commands.push({ joiner: word, words: [] });
      else commands.at(-1)?.words.push(word);
    }
    const pruned = commands.map(({ joiner, words }) => ({ joiner, text: this.pruneCommand(words) }));
    if (pruned.every(({ text }, index) => text === commands[index]?.words.join(" "))) return script;
    const kept = pruned.filter(({ text }) => text !== "");
    if (kept.length < pruned.length && ENTANGLED.test(script.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, ""))) return "";
    return kept.map(({ joiner, text }, index) => index === 0 ? text : `${joiner === ";" ? "" : " "}${joiner} ${text}`).join("");
  }
  /** An argument can go alone if it only excludes, or if one of its sort stays. Otherwise the command goes. */
  pruneCommand(words) {
    const all = this.argumentsOf(words);
    const kept = all.filter(({ names }) => names !== "left");
    const isNeeded = ({ role, names }) => names === "left" && role !== "excludes" && !kept.some((other) => other.role === role && (role === "selects" || other.names === "kept"));
    const isCommandGone = all[0]?.names === "left" || all.some(isNeeded);
    return isCommandGone ? "" : kept.map(({ text }) => text).join(" ");
  }
  argumentsOf(words) {
    const found = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const [option = "", given] = word.split(/=(.*)/s);
      const takesPackage = SELECTOR.test(option) || EXCLUDER.test(option) || option === "cd" && index === 0;
      const value = takesPackage ? unquote(given ?? words[index + 1] ?? "") : "";
      const listed = value.replace(/^\{(.*,.*)\}$/, "$1").split(",");
      const isLeft = listed.map((one) => this.mentions.selectsLeft(one));
      const isPackage = isLeft.some((one) => one !== void 0) || /^--filter|^-F$/.test(option);
      if (!takesPackage || !isPackage) {
        found.push({ text: word, role: "other", names: this.namesIn(word, words, index) });
        continue;
      }
      const written = given === void 0 ? `${word} ${words[++index] ?? ""}`.trimEnd() : word;
      const role = EXCLUDER.test(option) || value.startsWith("!") ? "excludes" : "selects";
      const gone = listed.filter((_, at) => isLeft[at]);
      const text = gone.reduce((rest, one) => rest.replace(listItem(one), ""), written);
      found.push({ text, role, names: gone.length === listed.length ? "left" : "kept" });
    }
    return found;
  }
  namesIn(word, words, index) {
    const { mentions } = this;
    const text = unquote(word);
    if (text !== word && /\s/.test(text)) {
      if (this.prune(text) !== text) return "left";
      return this.argumentsOf(text.match(WORD) ?? []).some(({ names }) => names === "kept") ? "kept" : void 0;
    }
    const script = text.replace(/^(?:npm|pnpm|yarn|bun):/, "");
    const isRun = script !== text || runsScripts(words.slice(0, index));
    if (isRun && this.goneScripts.has(script)) return "left";
    if (isRun && this.scripts.has(script)) return "kept";
    const task = /^([^#:]+)#|^([^#:]+):/.exec(text);
    const owner = task?.[1] ?? (words.includes("nx") ? task?.[2] : void 0);
    const isLeft = owner === void 0 ? void 0 : mentions.selectsLeft(owner);
    if (isLeft || mentions.namesLeft(text) || index > 0 && mentions.speaksOfLeft(text.replace(/^-+[\w-]*/, "")))
      return "left";
    return isLeft === false || mentions.namesKept(text) || mentions.selectsLeft(text) === false ? "kept" : void 0;
  }
};
function runsScripts(before) {
  const command = before.filter((word) => !word.startsWith("-") && !word.includes("=")).join(" ");
  const isElsewhere = before.some((word) => /^(?:-r|-ws|--(?:recursive|workspaces?|filter)(?:=.*)?)$/.test(word));
  return !isElsewhere && /(?:^| )(?:npm|pnpm|yarn|bun)(?: run)?$/.test(command) || /^(?:run-[sp]|npm-run-all)\b/.test(command);
}
function listItem(item) {
  const escaped = (0, import_shared_support_suggest.escapeRegExp)(item);
  return new RegExp(String.raw`(?<![\w@/.-])${escaped},|,${escaped}(?![\w/.-])`);
}
function unquote(word) {
  return word.replace(/^(["'])(.*)\1$/s, "$2");
}
var TOOL_FILE = /^(?:[jt]sconfig(?:\..+)?\.json|turbo\.jsonc?|(?:lerna|nx)\.json|\.changeset\/config\.json)$/;
var LOCKED_KEYS = new Set(
  `overrides resolutions pnpm catalog catalogs patchedDependencies packageExtensions dependenciesMeta
  trustedDependencies ignoredOptionalDependencies onlyBuiltDependencies neverBuiltDependencies`.split(/\s+/)
);
var KEPT_KEYS = /* @__PURE__ */ new Set(["name", "packageManager", "extends", "$schema", "repository", "homepage", "bugs"]);
var OWN_KEYS = /* @__PURE__ */ new Set([...DEPENDENCY_FIELDS, "scripts", "workspaces", "packages"]);
function isRootFile(path) {
  return [PACKAGE_JSON, PNPM_SETTINGS, YARN_SETTINGS].includes(path) || TOOL_FILE.test(path);
}
function pruneRootFile(document, share, mentions) {
  const revision = new Revision(document);
  const { path, root } = document;
  const lists = [partAt(root, "packages"), partAt(root, "workspaces"), partAt(root, "workspaces", "packages")];
  for (const list of lists) if (list?.isList) prunePatterns(revision, list, share, mentions);
  if (path === PACKAGE_JSON) pruneManifest(revision, share, mentions);
  if (path.startsWith("turbo.")) pruneTasks(revision, mentions);
  const isInstallation = !TOOL_FILE.test(path);
  const isSpared = (key) => KEPT_KEYS.has(key) || isInstallation && (LOCKED_KEYS.has(key) || OWN_KEYS.has(key));
  const base = partAt(root, "compilerOptions", "baseUrl")?.text ?? ".";
  const namesLeft = (text) => mentions.namesLeft(text) || mentions.namesLeft(import_node_path6.posix.join(base, text, "/"));
  const swept = [
    ...root.parts.filter(({ key }) => !isSpared(String(key))),
    partAt(root, "workspaces", "nohoist") ?? []
  ].flat();
  for (const part of swept)
    sweep(revision, part, path.includes("sconfig") ? namesLeft : (text) => mentions.namesLeft(text));
  revision.removeComments((comment) => mentions.speaksOfLeft(comment));
  return revision;
}
function prunePatterns(revision, list, { kept, left, workspace }, mentions) {
  for (const item of list.parts) {
    const pattern = item.text ?? ".";
    if (pattern.startsWith("!")) {
      const keepsOut = (path) => path.endsWith(`/${PACKAGE_JSON}`) && matchesFolder(pattern, import_node_path6.posix.dirname(path));
      const isNeeded = kept.some(({ folder }) => workspace.snapshot.under(folder).some(keepsOut));
      if (!isNeeded && !pattern.startsWith("!**")) revision.remove(item);
    } else if (import_node_path6.posix.normalize(`${pattern}/`) !== "./") {
      const found = kept.filter(({ folder }) => matchesFolder(pattern, folder));
      const spellsLeft = /[{(]/.test(pattern) && left.some(({ folder }) => matchesFolder(pattern, folder));
      if (found.length === 0 || spellsLeft || mentions.namesLeft(pattern))
        revision.replace(item, ...found.map(({ folder }) => folder));
    }
  }
}
function pruneManifest(revision, { left, rootLinks }, mentions) {
  const { root } = revision.document;
  for (const { field, name, member } of rootLinks)
    if (left.includes(member)) revision.remove(partAt(root, field, name));
  const scripts = partAt(root, "scripts")?.parts ?? [];
  const pruned = pruneScripts(new Map(scripts.map(({ key, text = "" }) => [String(key), text])), mentions);
  for (const script of scripts) {
    const text = pruned.get(String(script.key));
    if (text !== void 0) revision.replace(script, ...text === "" ? [] : [text]);
  }
}
function pruneTasks(revision, mentions) {
  const isLeft = (task) => {
    const [owner = "", name = owner] = task.replace(/^\^/, "").split("#");
    return task.includes("#") && mentions.selectsLeft(owner) === true || mentions.speaksOfLeft(name);
  };
  for (const task of ["tasks", "pipeline"].flatMap((key) => partAt(revision.document.root, key)?.parts ?? [])) {
    if (isLeft(String(task.key))) revision.remove(task);
    for (const other of ["dependsOn", "with"].flatMap((key) => partAt(task, key)?.parts ?? []))
      if (isLeft(other.text ?? "")) revision.remove(other);
  }
}
function sweep(revision, part, namesLeft, parent) {
  if ([part.key, part.text].some((text) => typeof text === "string" && namesLeft(text))) revision.remove(part);
  for (const child of part.parts) sweep(revision, child, namesLeft, part);
  const gone = part.parts.filter((child) => revision.isRemoved(child));
  const isBroken = parent?.isList && !part.isList ? gone.some(({ text }) => text !== void 0) : false;
  const isEmptied = gone.length > 0 && gone.length === part.parts.length && (parent?.isList || parent?.key === "paths");
  if (isBroken || isEmptied) revision.remove(part);
}
var documents = /* @__PURE__ */ new Map();
var AppPruning = class {
  constructor(share, lock, textOf2 = () => void 0) {
    this.share = share;
    this.lock = lock;
    this.textOf = textOf2;
  }
  share;
  lock;
  textOf;
  mentions;
  result;
  /** Nothing for a project that has no lock. */
  prunedLock() {
    this.result ??= this.lock()?.prune(this.selection());
    return this.result;
  }
  /** What the lock is pruned to. */
  selection() {
    const { workspace, kept, left } = this.share;
    const text = this.read(PACKAGE_JSON);
    const root = {
      folder: "",
      manifest: parseManifest(PACKAGE_JSON, (0, import_shared_support_edits.applyEdits)(text, this.revise(PACKAGE_JSON, text).edits()))
    };
    const settingsFile = this.lock()?.settingsFile;
    const settings = settingsFile === void 0 ? void 0 : this.read(settingsFile);
    const asEjected = (member) => {
      const path = manifestPathOf(member);
      const edited = this.textOf(path);
      const isSame = edited === void 0 || edited === workspace.snapshot.readText(path);
      return isSame ? member : { ...member, manifest: parseManifest(path, edited) };
    };
    return {
      kept: [root, ...kept.map(asEjected)],
      left,
      settings: settingsFile && settings !== void 0 ? documentOf(settingsFile, settings).value() : void 0
    };
  }
  /** For any of the files but the lock. */
  edits(path, text, warn) {
    const secrets = SETTINGS_WITH_CREDENTIALS.includes(path) ? credentialEdits(path, text, warn) : [];
    if (!isRootFile(path)) return secrets;
    const revision = this.revise(path, text);
    const isRepeatedInLock = path === PACKAGE_JSON || path === this.lock()?.settingsFile;
    for (const { file, keys } of isRepeatedInLock && this.prunedLock()?.unusedSettings || [])
      if (file === path) revision.remove(partAt(revision.document.root, ...keys));
    return [...secrets, ...revision.edits()];
  }
  revise(path, text) {
    this.mentions ??= new Mentions(this.share);
    return pruneRootFile(documentOf(path, text), this.share, this.mentions);
  }
  read(path) {
    const { snapshot } = this.share.workspace;
    return this.textOf(path) ?? (snapshot.has(path) ? snapshot.readText(path) : void 0);
  }
};
function documentOf(path, text) {
  return (0, import_shared_support_collections.remember)(documents, `${path}\0${text}`, () => readDocument(path, text));
}
function shareOf(named, app) {
  const own = /* @__PURE__ */ new Set([app.id, ...app.libDeps]);
  const isKept = (member) => own.has(named.names.get(member));
  const { members } = named.workspace;
  return { ...named, kept: members.filter(isKept), left: members.filter((member) => !isKept(member)) };
}
var ALWAYS = [
  ...[PACKAGE_JSON, PNPM_SETTINGS, ...SETTINGS_WITH_CREDENTIALS, ".pnpmfile.cjs", ".pnpmfile.mjs", ".gitignore"],
  ...["turbo.json", "turbo.jsonc", ".yarn/releases", ".yarn/plugins"]
];
var LEADS_TO_FILE = /"patchedDependencies"|"(?:patch|file|link|portal|exec):|"\.\.?\/[^"]*\.t(?:ar\.)?gz"/;
var PATCH_PACKAGE = /(?:^|\+\+)((?:@[^+]+\+)?[^+@]+)\+\d[^/]*\.patch$/;
var StandardFiles = class {
  constructor(workspace, lockPath) {
    this.workspace = workspace;
    const { snapshot } = workspace;
    this.shared = [...ALWAYS, lockPath ?? [], this.yarnFiles()].flat().flatMap((path) => this.filesAt(path));
    this.patches = snapshot.under("patches").flatMap((path) => {
      const name = PATCH_PACKAGE.exec(import_node_path7.posix.basename(path))?.[1]?.replace("+", "/");
      return name === void 0 ? [] : [[path, name]];
    });
  }
  workspace;
  shared;
  patches;
  of(pruning) {
    const { workspace } = this;
    const members = [workspace.root, ...pruning.share.kept];
    const settings = [PNPM_SETTINGS, YARN_SETTINGS].map((path) => workspace.settingsIn(path));
    const mayNeedFiles = this.patches.length > 0 || LEADS_TO_FILE.test(JSON.stringify([settings, members]));
    const lock = mayNeedFiles ? pruning.prunedLock() : void 0;
    const needed = [...members.flatMap((member) => localPathsOf(workspace, member)), ...lock?.neededPaths ?? []];
    const isOutsidePackages = (path) => !workspace.ownerOf(path);
    return (0, import_shared_support_collections.unique)([
      ...this.shared,
      ...needed.flatMap((path) => this.filesAt(path)).filter(isOutsidePackages),
      ...this.patches.flatMap(([path, name]) => lock?.packages.has(name) ?? true ? path : [])
    ]);
  }
  /** Yarn's settings may name its own program and its plugins anywhere. */
  yarnFiles() {
    const { yarnPath, plugins } = this.workspace.settingsIn(YARN_SETTINGS);
    const named = [yarnPath, ...Array.isArray(plugins) ? plugins.map((plugin) => plugin?.path ?? plugin) : []];
    return named.filter((path) => typeof path === "string").map((path) => import_node_path7.posix.normalize(path));
  }
  /** The root itself is no such path: it would bring every file of the Base Project. */
  filesAt(path) {
    const { snapshot } = this.workspace;
    if (snapshot.has(path)) return [path];
    return path === "" ? [] : snapshot.under(path).filter((file) => !isInstalled(file));
  }
};
var locks = /* @__PURE__ */ new Map();
var LOCKS_HELD = 3;
var WorkspacePackages = class {
  constructor(named) {
    this.named = named;
    const { snapshot, root, members } = named.workspace;
    this.lockPath = findLock((path) => snapshot.has(path), root.manifest);
    const inRoot = [...snapshot.paths.filter(isRootFile), ...SETTINGS_WITH_CREDENTIALS, this.lockPath ?? []].flat();
    this.files = (0, import_shared_support_collections.unique)([...inRoot, ...members.map(manifestPathOf)]);
    this.standard = new StandardFiles(named.workspace, this.lockPath);
  }
  named;
  names = /* @__PURE__ */ new Set();
  isComplete = true;
  files;
  lockPath;
  standard;
  lockText;
  /** `textOf` gives a file as `modify` has left it. */
  pruningFor(app, textOf2) {
    return new AppPruning(shareOf(this.named, app), () => this.lock(textOf2), textOf2);
  }
  standardFiles(app) {
    return this.standard.of(this.pruningFor(app));
  }
  pruner(app, warn) {
    let pruning;
    return (path, text, textOf2) => {
      pruning ??= this.pruningFor(app, textOf2);
      return path === this.lockPath ? pruning.prunedLock()?.edits ?? [] : pruning.edits(path, text, warn);
    };
  }
  inputs(app) {
    const { kept, left, names, apps, rootLinks, workspace } = shareOf(this.named, app);
    return [
      kept.map(({ folder, hasOwnLock }) => [folder, hasOwnLock]),
      [...kept, ...left].map((member) => [member.folder, member.manifest.name, names.get(member), apps.has(member)]),
      left.map(({ manifest, hasOwnLock }) => [manifest.version, hasOwnLock]),
      rootLinks.map(({ field, name, member }) => [field, name, member.folder]),
      // A pattern with `!` stays only while it keeps a package.json out.
      workspace.candidates
    ];
  }
  pins(app) {
    const packages = this.pruningFor(app).prunedLock()?.packages ?? [];
    return new Map([...packages].map(([name, versions]) => [name, [...versions].sort().join(", ")]));
  }
  /** The lock names each package and its folder, and is never renamed. */
  claims() {
    const { root, members } = this.named.workspace;
    const texts = [root, ...members].flatMap(({ folder, manifest }) => [folder, textOf(manifest.name)]);
    const [plain2, distinct] = [true, false].map(
      (isPlain) => (0, import_shared_support_collections.unique)(texts.filter((text) => text !== "" && /^\w+$/.test(text) === isPlain)).sort((a, b) => b.length - a.length)
    );
    const anyOf = (list) => list.map(import_shared_support_suggest.escapeRegExp).join("|") || "(?!)";
    const claim = { what: "package of the workspace", strength: "firm" };
    return [
      (0, import_shared_project_claims.claimMatches)(new RegExp(String.raw`(?<![\w@-])(?:${anyOf(distinct)})(?![\w-])`, "g"), claim),
      // A plain word is the package's name only in quotes, as in an import.
      (0, import_shared_project_claims.claimMatches)(new RegExp(`(?<=["'])(?:${anyOf(plain2)})(?=["'/])`, "g"), claim)
    ];
  }
  lock(textOf2) {
    const { lockPath: path } = this;
    if (path === void 0) return void 0;
    this.lockText ??= (0, import_shared_support_suggest.decodeUnicode)(path, this.named.workspace.snapshot.resolve(path)?.blob.read() ?? Buffer.alloc(0));
    const text = textOf2?.(path) ?? this.lockText;
    const held = (0, import_shared_support_collections.remember)(locks, path, () => []);
    const known = held.find((one) => one.text === text);
    if (known) return known.lock;
    const lock = readLock(path, () => text);
    held.unshift({ text, lock });
    held.length = Math.min(held.length, LOCKS_HELD);
    return lock;
  }
};
async function readWorkspaceProject(snapshot, yaml) {
  const workspace = new Workspace(snapshot);
  const apps = await readApps(workspace, yaml);
  const names = nameMembers(workspace.members, apps);
  const errors = new import_shared_support_problem.ErrorCollector();
  const links = new Map(
    [workspace.root, ...workspace.members].map((member) => [
      member,
      errors.attempt(() => linksOf(workspace, member)) ?? []
    ])
  );
  errors.throwIfAny();
  const named = { workspace, names, apps: new Set(apps.keys()), rootLinks: links.get(workspace.root) ?? [] };
  const asReference = ({ member, location }) => ({
    name: names.get(member),
    location,
    isImplied: true
  });
  const impliedBy = (member) => (links.get(member) ?? []).map(asReference);
  const manifests = [...apps].map(([member, manifest]) => [
    names.get(member),
    [{ path: manifestPathOf(member), libDeps: impliedBy(member), packageDeps: [], extra: /* @__PURE__ */ new Map() }, manifest]
  ]);
  const blueprint = {
    always: { libDeps: sharedRootLinks(named, yaml.blueprint).map(asReference), packageDeps: [] },
    // What an app's manifest adds is also needed where another app depends on it.
    libs: workspace.members.map((member) => ({
      lib: { name: names.get(member), location: { path: manifestPathOf(member) } },
      libDeps: [...impliedBy(member), ...apps.get(member)?.libDeps ?? []],
      packageDeps: []
    })),
    // A base name is given for no other purpose.
    renaming: { mode: yaml.blueprint.name ? "careful" : "off", keep: [] }
  };
  const packages = new WorkspacePackages(named);
  return {
    name: baseName(workspace, yaml.blueprint),
    layout: workspaceLayout(named, (app) => packages.standardFiles(app)),
    packages,
    blueprint,
    manifests: new Map(manifests.sort(([a], [b]) => a < b ? -1 : 1))
  };
}
async function readApps({ snapshot, members }, yaml) {
  const paths = new Map(members.map((member) => [member, (0, import_shared_project_layout.findYaml)(snapshot, `${member.folder}/`)]));
  const manifests = await yaml.readManifests([...paths.values()].filter((path) => path !== void 0));
  const apps = /* @__PURE__ */ new Map();
  for (const [member, path] of paths) {
    if (path !== void 0)
      apps.set(member, manifests.get(path) ?? { path, libDeps: [], packageDeps: [], extra: /* @__PURE__ */ new Map() });
  }
  return apps;
}
function sharedRootLinks({ rootLinks, names }, { rootDevLibs }) {
  if (!rootDevLibs) return rootLinks;
  const aliases = aliasesOf(names);
  const forDevelopment = rootLinks.filter(({ field }) => field === "devDependencies");
  const wanted = rootDevLibs.libs.flatMap(({ name, location }) => {
    const found = forDevelopment.filter(({ member }) => names.get(member) === (aliases.get(name) ?? name));
    if (found.length > 0) return found;
    const choices = forDevelopment.map((link) => link.name);
    throw (0, import_shared_support_problem.configError)(`"${name}" is no package of the workspace among the root's devDependencies`, {
      location,
      hint: (0, import_shared_support_suggest.didYouMean)(name, choices, "To give every app another lib, list it under deps.always.lib.")
    });
  });
  return rootLinks.filter((link) => !forDevelopment.includes(link) || wanted.includes(link));
}
function baseName({ root }, { name }) {
  if (name && !isValidName(name.name))
    throw (0, import_shared_support_problem.configError)(`"${name.name}" cannot be the base name`, { location: name.location, hint: NAME_HINT });
  return name?.name ?? (textOf(root.manifest.name).replace(/^@.*\//, "") || "workspace");
}
module.exports = { ...module.exports };
