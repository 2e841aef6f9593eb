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
  AppPruning: () => AppPruning,
  Mentions: () => Mentions,
  NAME_HINT: () => NAME_HINT,
  SETTINGS_WITH_CREDENTIALS: () => SETTINGS_WITH_CREDENTIALS,
  StandardFiles: () => StandardFiles,
  aliasesOf: () => aliasesOf,
  appsNamedIn: () => appsNamedIn,
  closure: () => closure,
  isRootFile: () => isRootFile,
  isStandardFile: () => isStandardFile,
  isValidName: () => isValidName,
  nameMembers: () => nameMembers,
  pruneScripts: () => pruneScripts,
  readLock: () => readLock
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_workspaces_documents_document = require("./shared-workspaces-documents-document.js");
var import_shared_eject_fences_markers = require("./shared-eject-fences-markers.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_path = require("node:path");
var import_node_util = require("node:util");
var import_node_crypto = require("node:crypto");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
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
var NAME_HINT = "use letters, digits, hyphens, dots and underscores, with a letter or a digit at each end.";
function isValidName(name) {
  return /^[a-z\d](?:[\w.-]*[a-z\d])?$/i.test(name) && !name.includes("..");
}
function nameMembers(members, apps) {
  const wishes = /* @__PURE__ */ new Map();
  for (const member of members)
    (0, import_shared_support_collections.remember)(wishes, apps.get(member)?.name?.name ?? import_node_path.posix.basename(member.folder), () => []).push(member);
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
var aliases = /* @__PURE__ */ new WeakMap();
function aliasesOf(names) {
  return (0, import_shared_support_collections.remember)(aliases, names, () => findAliases(names));
}
function findAliases(names) {
  const taken = new Set(names.values());
  const meanings = /* @__PURE__ */ new Map();
  for (const [{ folder, manifest }, name] of names) {
    for (const alias of [folder, (0, import_shared_workspaces_documents_document.textOf)(manifest.name)])
      if (alias !== "" && !taken.has(alias)) (0, import_shared_support_collections.remember)(meanings, alias, () => /* @__PURE__ */ new Set()).add(name);
  }
  return new Map([...meanings].flatMap(([alias, [name, rival]]) => name && !rival ? [[alias, name]] : []));
}
function pathName({ folder }) {
  return folder.includes("/") ? folder : `./${folder}`;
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
var LISTS = /* @__PURE__ */ new Set([...import_shared_workspaces_documents_document.DEPENDENCY_FIELDS, "peerDependenciesMeta"]);
function manifestEdits(json, entry, manifest) {
  const isListed = (field, name) => Object.hasOwn((0, import_shared_workspaces_documents_document.fieldsAt)(manifest, field), name);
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
  return (0, import_shared_workspaces_documents_document.splitSpec)(selectorsOf(key).at(-1) ?? "")[0];
}
function isOverrideUsed(cut, key, value, depth = 0) {
  const names = selectorsOf(key).map((selector) => (0, import_shared_workspaces_documents_document.splitSpec)(selector)[0]);
  const isPresent = (name, index) => name.includes("*") || cut.uses(name) || // pnpm's "-" removes a dep, so the lock cannot show who wanted it.
  value === "-" && index === names.length - 1 && !cut.isLeftBehind(name);
  if (key !== "." && !names.every(isPresent)) return false;
  if (!(0, import_shared_workspaces_documents_document.isFields)(value) || depth > import_shared_support_limits.LIMITS.configDepth) return true;
  return Object.entries(value).some(([inner, rule]) => isOverrideUsed(cut, inner, rule, depth + 1));
}
function siftOverrides(cut, table) {
  return (0, import_shared_workspaces_documents_document.sift)(cut, table, (key, value) => isOverrideUsed(cut, key, value)).flatMap(
    ([key, value]) => (0, import_shared_workspaces_documents_document.isFields)(value) && table.length < import_shared_support_limits.LIMITS.configDepth ? siftOverrides(cut, [...table, key]) : [[overriddenName(key === "." ? table.at(-1) ?? "" : key), value]]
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
    if (!(0, import_shared_workspaces_documents_document.isFields)(ranges) || kind === "dev" && !withDev) continue;
    for (const name of Object.keys(ranges)) {
      const isOptionalPeer = kind === "peer" && isOptional(manifest, name);
      needs.set(name, { kind: isOptionalPeer ? "optional-peer" : kind, range: (0, import_shared_workspaces_documents_document.textOf)(ranges[name]) });
    }
  }
  return needs;
}
function isOptional(manifest, peer) {
  if (Array.isArray(manifest.optionalPeers)) return manifest.optionalPeers.includes(peer);
  return (0, import_shared_workspaces_documents_document.fieldsAt)(manifest, "peerDependenciesMeta", peer).optional === true;
}
function changedRange(cut, member, locked, versionOf) {
  const old = needsOf(locked, true);
  const isOverridden = (name) => Object.keys({ ...(0, import_shared_workspaces_documents_document.fieldsAt)(cut.root.overrides), ...(0, import_shared_workspaces_documents_document.fieldsAt)(cut.root.resolutions) }).some(
    (key) => overriddenName(key) === name
  );
  for (const [name, { kind, range }] of needsOf(member.manifest, true)) {
    if (old.get(name)?.range === range || kind.endsWith("peer")) continue;
    const version = versionOf(name);
    if (/^\d/.test(version) && (0, import_shared_workspaces_documents_document.isRange)(range) && !(0, import_shared_workspaces_documents_document.meets)(version, range) && !isOverridden(name))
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
      const staysPut = isBundled || (0, import_shared_workspaces_documents_document.splitSpec)(to.id)[1].startsWith("file:");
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
  const loose = new Map(ids.filter((id) => !held.has(id)).map((id) => [(0, import_shared_workspaces_documents_document.splitSpec)(id)[0], id]));
  return ids.some((id) => (loose.get((0, import_shared_workspaces_documents_document.splitSpec)(id)[0]) ?? id) !== id);
}
function copyOf({ id, member, details }, name, parent) {
  const key = parent?.key ? `${parent.key}/${name}` : name;
  return { key, name, id, member, details, parent, children: /* @__PURE__ */ new Map() };
}
function holderOf(from, ceiling, { kind, range, to: { name } }, wanted, chosenByRoot) {
  for (let folder = from; ; folder = folder.parent) {
    const there = folder.children.get(name);
    if (there) {
      const suitsPeer = () => (0, import_shared_workspaces_documents_document.meets)((0, import_shared_workspaces_documents_document.splitSpec)(there.id)[1], range) || !folder.parent && chosenByRoot.has(name);
      return there.id === wanted.id || kind.endsWith("peer") && suitsPeer() ? void 0 : from;
    }
    if (folder === ceiling || !folder.parent) return folder;
  }
}
function peerBinder({ kept }) {
  const versions = /* @__PURE__ */ new Map();
  for (const place of kept) {
    const [name, version] = (0, import_shared_workspaces_documents_document.splitSpec)(place.id);
    if (place.details.bundled !== true) (0, import_shared_support_collections.remember)(versions, name, () => /* @__PURE__ */ new Map()).set(version, place);
  }
  return ({ to, kind, range }) => {
    const choices = kind === "peer" && range !== "*" ? versions.get(to.name) : void 0;
    if (!choices || choices.size < 2 || !/^\d/.test((0, import_shared_workspaces_documents_document.splitSpec)(to.id)[1])) return to;
    return choices.get((0, import_shared_workspaces_documents_document.highestMeeting)([...choices.keys()], range) ?? "") ?? to;
  };
}
function parseJson(file, allowsLastComma = false) {
  const text = allowsLastComma ? withoutLastCommas(file.text) : file.text;
  try {
    const value = JSON.parse(text);
    if ((0, import_shared_workspaces_documents_document.isFields)(value)) return value;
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
    const row = (0, import_shared_workspaces_documents_document.fieldsAt)(lock.packages)[key];
    const id = Array.isArray(row) ? (0, import_shared_workspaces_documents_document.textOf)(row[0]) : "";
    if (!Array.isArray(row) || !id) throw file.damaged(`the entry of ${key} names no package`, member.keyStart);
    const name = /(?:^|\/)((?:@[^/]+\/)?[^/]+)$/.exec(key)?.[1] ?? key;
    const place = { key, name, id, member, details: row.find(import_shared_workspaces_documents_document.isFields) ?? {}, parent: root, children: /* @__PURE__ */ new Map() };
    places.set(key, place);
    const folder = workspaceFolderOf(place);
    if (folder !== void 0 && key === (0, import_shared_workspaces_documents_document.splitSpec)(id)[0]) workspaces.set(folder, place);
  }
  for (const place of places.values()) {
    place.parent = place.key === place.name ? root : places.get(place.key.slice(0, -place.name.length - 1));
    place.parent?.children.set(place.name, place);
  }
  const table = json.find(void 0, "workspaces");
  if (!table) throw file.damaged('the lock has no table of "workspaces"', 0);
  const listed = new Map(
    json.membersOf(table).map((member) => [member.key, { member, entry: (0, import_shared_workspaces_documents_document.fieldsAt)(lock.workspaces, member.key) }])
  );
  return { file, json, root, places, workspaces, listed, overrides: (0, import_shared_workspaces_documents_document.fieldsAt)(lock.overrides) };
}
function workspaceFolderOf({ id }) {
  return id.includes("@workspace:") ? (0, import_shared_workspaces_documents_document.splitSpec)(id)[1].slice("workspace:".length) : void 0;
}
function settingEdits({ json, overrides }, cut, ids) {
  const forced = ["overrides", "resolutions"].flatMap((key) => siftOverrides(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, key]));
  const isInCatalog = (0, import_shared_workspaces_documents_document.catalogUse)(cut, forced);
  (0, import_shared_workspaces_documents_document.siftCatalogs)(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON], isInCatalog);
  (0, import_shared_workspaces_documents_document.siftCatalogs)(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "workspaces"], isInCatalog);
  (0, import_shared_workspaces_documents_document.siftNames)(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "trustedDependencies"]);
  (0, import_shared_workspaces_documents_document.sift)(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "patchedDependencies"], (id, path) => {
    (ids.has(id) ? cut.neededPaths : cut.patches).add((0, import_shared_workspaces_documents_document.fromRoot)("", (0, import_shared_workspaces_documents_document.textOf)(path)));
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
  return folder !== void 0 && place.key === (0, import_shared_workspaces_documents_document.splitSpec)(place.id)[0] ? cut.memberAt(folder) : void 0;
}
function edgesOf({ file, listed }, cut, place) {
  const member = memberIn(cut, place);
  if (!member && workspaceFolderOf(place) !== void 0) return [];
  const label = member ? (0, import_shared_workspaces_documents_document.manifestPathOf)(member) : place.id;
  const offset = (member ? listed.get(member.folder)?.member : place.member)?.keyStart ?? 0;
  const edges = [];
  for (const [name, { kind, range }] of needsOf(member?.manifest ?? place.details, true)) {
    const to = lookUp(place, name);
    if (!to && (kind === "prod" || kind === "dev")) throw file.lacks(`${name}@${range}`, label, offset);
    if (!to) continue;
    const path = kind === "optional-peer" ? void 0 : pathOf(to, member, range);
    if (path === void 0 || cut.keepPath(path, label, () => offset)) edges.push({ to, kind, range });
  }
  const versionOf = (name) => (0, import_shared_workspaces_documents_document.splitSpec)(lookUp(place, name)?.id ?? "")[1];
  const changed = member && changedRange(cut, member, listed.get(member.folder)?.entry ?? {}, versionOf);
  if (changed) throw file.lacks(changed, label, offset);
  return edges;
}
function pathOf(to, from, range) {
  const [, source] = (0, import_shared_workspaces_documents_document.splitSpec)(to.id);
  if (source.startsWith("file:")) return (0, import_shared_workspaces_documents_document.fromRoot)("", source.slice("file:".length));
  if (/^[^:]*\.(?:tgz|tar|tar\.gz)$/.test(source))
    return (0, import_shared_workspaces_documents_document.fromRoot)(from && range.endsWith(source) ? from.folder : "", source);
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
      if (!memberIn(cut, place) && workspaceFolderOf(place) === void 0) cut.keepPackage(...(0, import_shared_workspaces_documents_document.splitSpec)(place.id));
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
  const lineEnd = (0, import_shared_support_text.lineEndOf)(text);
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
    return this.stale(`the lock has no entry for the workspace package of ${(0, import_shared_workspaces_documents_document.manifestPathOf)(member)}`, 0);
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
var VERSIONS2 = [2, 3, "2", "3"];
var INSTALLED = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/;
function readNpmLock(file) {
  const lock = parseJson(file);
  if (!VERSIONS2.includes(lock.lockfileVersion)) {
    const cure = "run `npm install --lockfile-version 3` with npm 7 or later, and commit the lock.";
    throw file.unknownVersion(lock.lockfileVersion, "2 and 3", cure);
  }
  const json = new JsonText(file.text);
  const section = json.find(void 0, "packages");
  if (!section || !(0, import_shared_workspaces_documents_document.isFields)(lock.packages)) throw file.damaged('the lock has no table of "packages"', 0);
  const places = /* @__PURE__ */ new Map();
  const make = (key, member) => {
    const name = INSTALLED.exec(key)?.[1];
    const entry = (0, import_shared_workspaces_documents_document.fieldsAt)(lock.packages, key);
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
  return entry.link === true ? (0, import_shared_workspaces_documents_document.textOf)(entry.resolved) : void 0;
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
    const members = [
      ...cut.selection.kept,
      ...cut.selection.members.filter(({ folder }) => !cut.keeps(cut.memberAt(folder)))
    ];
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
        const versionOf = (name) => (0, import_shared_workspaces_documents_document.textOf)(lookUp(place, name)?.entry.version);
        const lacking = missing ?? (member && changedRange(cut, member, place.entry, versionOf));
        if (lacking) throw file.lacks(lacking, member ? (0, import_shared_workspaces_documents_document.manifestPathOf)(member) : describe(place), offsetOf(place));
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
    const link = root?.children.get((0, import_shared_workspaces_documents_document.textOf)(member.manifest.name) || (scope ?? (0, import_shared_workspaces_documents_document.nameOf)(member)));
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
  return name && (0, import_shared_workspaces_documents_document.textOf)(entry.version) ? `${name}@${entry.version}` : key;
}
function record(cut, place) {
  cut.wanted.add(place.name);
  if (linkOf(place) === void 0) cut.keepPackage((0, import_shared_workspaces_documents_document.textOf)(place.entry.name) || place.name, (0, import_shared_workspaces_documents_document.textOf)(place.entry.version));
}
function staysWith(cut, from, to) {
  const resolved = (0, import_shared_workspaces_documents_document.textOf)(to.entry.resolved);
  const path = linkOf(to) ?? (resolved.startsWith("file:") ? resolved.slice("file:".length) : void 0);
  return path === void 0 || cut.keepPath((0, import_shared_workspaces_documents_document.fromRoot)("", path), describe(from) || "the root", () => offsetOf(from));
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
    siftOverrides(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "overrides"]);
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
  return [{ start: list.valueStart, end: list.valueEnd, text: text.replaceAll("\n", (0, import_shared_support_text.lineEndOf)(json.text) + indent) }];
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
  return (0, import_shared_workspaces_documents_document.isFields)(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
}
function siftExtensions(cut, tables, checksum) {
  for (const table of tables) {
    const extensions = (0, import_shared_workspaces_documents_document.fieldsAt)((0, import_shared_workspaces_documents_document.settingAt)(cut, table));
    const isUsed = (selector) => cut.has((0, import_shared_workspaces_documents_document.splitSpec)(selector)[0]);
    if (Object.keys(extensions).every(isUsed)) continue;
    const checksumOf = CHECKSUMS.find((candidate) => candidate(extensions) === checksum);
    if (!checksumOf) continue;
    const used = (0, import_shared_workspaces_documents_document.sift)(cut, table, isUsed);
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
var BEFORE_COMMENT = /^("[^"]*"|'[^']*'|[^"'].*?(?<!\s))\s+#/;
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
    this.lineEnd = (0, import_shared_support_text.lineEndOf)(file.text);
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
    const bare = written.includes("#") ? BEFORE_COMMENT.exec(written)?.[1] ?? written : written;
    return this.unquote(bare.replace(/^[>|]-?\s+/, ""), block.valueStart);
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
function identify({ yaml, packages, version: format }, snapshot) {
  const key = bareKey(snapshot.key);
  const [name, source] = format === 9 || key.startsWith("/") ? (0, import_shared_workspaces_documents_document.splitSpec)(key.replace(/^\//, "")) : ["", key];
  if (/^\d+\./.test(source)) return { name, version: source, path: void 0 };
  const entry = format === 9 ? packages.get(key) : snapshot;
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
    [import_shared_workspaces_documents_document.PACKAGE_JSON, "pnpm", key],
    [import_shared_workspaces_documents_document.PNPM_SETTINGS, key]
  ];
}
function hooksOf({ yaml }, cut) {
  const keysOf = (key) => [...yaml.childrenOf(yaml.find(yaml.top, key)).keys()];
  const changed = /* @__PURE__ */ new Set([...keysOf("overrides").map(overriddenName), ...keysOf("ignoredOptionalDependencies")]);
  const extensions = tablesOf("packageExtensions").flatMap((table) => Object.entries((0, import_shared_workspaces_documents_document.fieldsAt)((0, import_shared_workspaces_documents_document.settingAt)(cut, table))));
  const hasHookFile = yaml.find(yaml.top, "pnpmfileChecksum") !== void 0;
  return {
    changes: (name) => hasHookFile || changed.has(name),
    adds: (member, name) => hasHookFile && !cut.isLeftBehind(name) || extensions.some(([key, added]) => (0, import_shared_workspaces_documents_document.splitSpec)(key)[0] === (0, import_shared_workspaces_documents_document.nameOf)(member) && (0, import_shared_workspaces_documents_document.declares)((0, import_shared_workspaces_documents_document.fieldsAt)(added), name))
  };
}
function siftSettings(lock, cut, walk2) {
  const overrideTables = [...tablesOf("overrides"), [import_shared_workspaces_documents_document.PACKAGE_JSON, "resolutions"]];
  const overrides = overrideTables.flatMap((table) => siftOverrides(cut, table));
  (0, import_shared_workspaces_documents_document.siftCatalogs)(cut, [import_shared_workspaces_documents_document.PNPM_SETTINGS], (0, import_shared_workspaces_documents_document.catalogUse)(cut, [...overrides, ...specifiersOf(lock, walk2)]));
  for (const table of [...REPEATED_LISTS, ...OTHER_LISTS].flatMap(tablesOf)) (0, import_shared_workspaces_documents_document.siftNames)(cut, table);
  (0, import_shared_workspaces_documents_document.siftRootMeta)(cut);
  const isPatchUsed = patchUse(lock, cut, walk2);
  for (const table of tablesOf("patchedDependencies")) {
    (0, import_shared_workspaces_documents_document.sift)(cut, table, (key, path) => {
      (isPatchUsed(key) ? cut.neededPaths : cut.patches).add((0, import_shared_workspaces_documents_document.fromRoot)("", (0, import_shared_workspaces_documents_document.textOf)(path)));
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
  return [...importers.keys()].flatMap((importer) => [...IMPORTER_FIELDS.keys()].map((field) => yaml.find(importer, field))).flatMap((field) => [...yaml.childrenOf(field).values()]).filter((line) => !dropped.has(line)).map((line) => [line.key, yaml.valueOf(yaml.find(line, "specifier"))]).filter(([, range]) => (0, import_shared_workspaces_documents_document.catalogOf)(range) !== void 0);
}
function patchUse(lock, cut, { kept }) {
  const { yaml } = lock;
  const patches = yaml.childrenOf(yaml.find(yaml.top, "patchedDependencies"));
  const patched = [...kept].filter(({ key }) => key.includes("(patch_hash=")).map((snapshot) => ({ ...identify(lock, snapshot), key: snapshot.key }));
  return (key) => {
    const [name, range] = (0, import_shared_workspaces_documents_document.splitSpec)(key);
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
        if (!(0, import_shared_workspaces_documents_document.declares)(member.manifest, line.key) && !hooks.adds(member, line.key)) dropped.add(line);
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
    const { file, packages, version: format } = this.lock;
    const neededBy = member ? (0, import_shared_workspaces_documents_document.manifestPathOf)(member) : bareKey(block.key).replace(/^\//, "");
    if (!member) {
      if (format === 9 && !packages.has(neededBy))
        throw file.stale(`the lock has no entry for ${neededBy} under "packages"`, block.keyStart);
      const { name, version, path } = identify(this.lock, block);
      if (path === void 0 || !cut.memberAt((0, import_shared_workspaces_documents_document.fromRoot)("", path))) cut.keepPackage(name, version);
    }
    const edges = [];
    for (const { line, kind, reference, to } of this.dependenciesOf(block)) {
      if (dropped.has(line)) continue;
      cut.wanted.add(line.key);
      const offset = () => line.keyStart;
      if (reference.startsWith("link:")) {
        cut.keepPath((0, import_shared_workspaces_documents_document.fromRoot)(member?.folder ?? "", reference.slice("link:".length)), neededBy, offset);
        continue;
      }
      if (!to) throw file.lacks(`${line.key}@${reference}`, neededBy, line.keyStart);
      const path = reference.includes("file:") ? identify(this.lock, to).path : void 0;
      if (path === void 0 || cut.keepPath((0, import_shared_workspaces_documents_document.fromRoot)("", path), neededBy, offset)) edges.push({ to, kind });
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
    for (const [name, range] of new Map(fields.flatMap((field) => (0, import_shared_workspaces_documents_document.rangesIn)(member.manifest, field)))) {
      const line = lines.get(name);
      if (line && yaml.valueOf(yaml.find(line, "specifier")) === range) continue;
      if (hooks.changes(name) || !line && range.startsWith("link:")) continue;
      throw file.lacks(`${name}@${range}`, (0, import_shared_workspaces_documents_document.manifestPathOf)(member), (line ?? importer)?.keyStart ?? 0);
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
        if (key === "dependenciesMeta") return (meta) => folder !== "" || !(0, import_shared_workspaces_documents_document.isDroppedMeta)(cut, meta.key);
        return [...IMPORTER_FIELDS.keys()].some((field) => field === key) ? (line) => !walk2.dropped.has(line) : void 0;
      })
    );
    return {
      edits: [...sectionEdits(lock, cut, walk2), ...importerEdits, ...flagEdits2(lock, walk2)],
      reach: (_folder, name) => {
        names ??= new Set([...lock.packages.keys()].map((key) => (0, import_shared_workspaces_documents_document.splitSpec)(key.replace(/^\//, ""))[0]));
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
  const isInCatalog = (0, import_shared_workspaces_documents_document.catalogUse)(cut, specifiersOf(lock, walk2));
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
    source: (0, import_shared_workspaces_documents_document.splitSpec)(decode(range.slice("patch:".length, hash))),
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
      const [name, range] = (0, import_shared_workspaces_documents_document.splitSpec)(selector);
      const added = (0, import_shared_workspaces_documents_document.rangesIn)((0, import_shared_workspaces_documents_document.fieldsAt)(extension), "dependencies");
      if (added.length > 0) (0, import_shared_support_collections.remember)(this.extensions, name, () => []).push({ range, added, isBuiltIn });
    };
    for (const [selector, extension] of import_extensions2.packageExtensions) add(selector, extension, true);
    for (const [selector, extension] of Object.entries((0, import_shared_workspaces_documents_document.fieldsAt)(cut.selection.settings, "packageExtensions")))
      add(selector, extension, false);
    for (const [key, replacement] of (0, import_shared_workspaces_documents_document.rangesIn)(cut.root, "resolutions")) {
      const [target, parent, ...more] = selectorsOf(key).map(import_shared_workspaces_documents_document.splitSpec).reverse();
      if (target && more.length === 0)
        (0, import_shared_support_collections.remember)(this.resolutions, target[0], () => []).push({ parent, range: target[1], replacement });
    }
  }
  cut;
  extensions = /* @__PURE__ */ new Map();
  resolutions = /* @__PURE__ */ new Map();
  extensionsOf(name, version) {
    return this.extensions.get(name)?.filter(({ range }) => (0, import_shared_workspaces_documents_document.meets)(version, range)) ?? [];
  }
  /** The range of the first resolution that matches a dep of the package that `locator` names. */
  replacementOf(name, range, locator) {
    return this.resolutions.get(name)?.find(({ parent, range: wanted }) => {
      const [owner, reference] = (0, import_shared_workspaces_documents_document.splitSpec)(locator);
      if (parent && (parent[0] !== owner || parent[1] !== "" && plain(parent[1]) !== plain(reference))) return false;
      return wanted === "" || plain(wanted) === plain(range);
    })?.replacement;
  }
  fromCatalog(name, range) {
    const catalog = (0, import_shared_workspaces_documents_document.catalogOf)(range);
    if (catalog === void 0) return void 0;
    const keys = catalog === "default" ? ["catalog", name] : ["catalogs", catalog, name];
    const value = (0, import_shared_workspaces_documents_document.valueAt)(this.cut.selection.settings, keys);
    return typeof value === "number" ? String(value) : (0, import_shared_workspaces_documents_document.textOf)(value) || void 0;
  }
};
function resolutionOf(yaml, { block }) {
  const resolution = yaml.valueOf(yaml.find(block, "resolution"));
  if (!resolution) throw yaml.file.damaged("this entry has no resolution", block.start);
  return resolution;
}
function workspaceFolderOf2(locator) {
  const [, reference] = (0, import_shared_workspaces_documents_document.splitSpec)(locator);
  return reference.startsWith("workspace:") ? (0, import_shared_workspaces_documents_document.fromRoot)("", reference.slice("workspace:".length)) : void 0;
}
var LOCAL = /^(?:file|link|portal|exec):([^#]*)/;
function pathsOf({ range: bound }) {
  if (bound.startsWith("npm:")) return [];
  const { range, parent } = unbind(bound);
  const [local] = range.split("::", 1).flatMap((head) => LOCAL.exec(head)?.[1] ?? []);
  const folder = parent === "" ? "" : folderOf(parent);
  return (local === void 0 ? patchOf(range)?.paths ?? [] : [decode(local)]).flatMap((path) => {
    if (path.startsWith("~/")) return [(0, import_shared_workspaces_documents_document.fromRoot)("", path.slice(2))];
    return folder === void 0 ? [] : [(0, import_shared_workspaces_documents_document.fromRoot)(folder, path.replace(/^~/, ""))];
  });
}
function folderOf(locator) {
  const steps = [];
  for (let current = locator; ; ) {
    const folder = workspaceFolderOf2(current);
    if (folder !== void 0) return steps.reduceRight(import_shared_workspaces_documents_document.fromRoot, folder);
    const { range, parent } = unbind((0, import_shared_workspaces_documents_document.splitSpec)(current)[1]);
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
    const [name] = (0, import_shared_workspaces_documents_document.splitSpec)(locator);
    const folder = workspaceFolderOf2(locator);
    const member = folder === void 0 ? void 0 : this.cut.memberAt(folder);
    const version = member ? (0, import_shared_workspaces_documents_document.textOf)(member.manifest.version) : yaml.valueOf(yaml.find(entry.block, "version"));
    if (!member) this.cut.keepPackage(name, version);
    const from = { locator, label: member ? (0, import_shared_workspaces_documents_document.manifestPathOf)(member) : `${name}@${version}` };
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
  const [target, wanted] = spec.startsWith("@") ? (0, import_shared_workspaces_documents_document.splitSpec)(spec) : [name, spec];
  return [`@jsr/${target.replace(/^@/, "").replace("/", "__")}`, wanted];
}
function declaredBy({ manifest }) {
  return new Map(
    ["dependencies", "optionalDependencies", "devDependencies"].flatMap((field) => (0, import_shared_workspaces_documents_document.rangesIn)(manifest, field))
  );
}
function entryOf(block, header, unquote2) {
  const entry = { block, descriptors: [] };
  for (const written of header) {
    const [name, range] = (0, import_shared_workspaces_documents_document.splitSpec)(unquote2(written));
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
    const resolutions = siftOverrides(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "resolutions"]);
    (0, import_shared_workspaces_documents_document.siftCatalogs)(cut, [import_shared_workspaces_documents_document.YARN_SETTINGS], (0, import_shared_workspaces_documents_document.catalogUse)(cut, [...resolutions, ...catalogued]));
    (0, import_shared_workspaces_documents_document.sift)(cut, [import_shared_workspaces_documents_document.YARN_SETTINGS, "packageExtensions"], (selector) => cut.has((0, import_shared_workspaces_documents_document.splitSpec)(selector)[0]));
    (0, import_shared_workspaces_documents_document.siftRootMeta)(cut);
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
      return key === "dependenciesMeta" && member.folder === "" ? (line) => !(0, import_shared_workspaces_documents_document.isDroppedMeta)(cut, line.key) : void 0;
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
    siftOverrides(cut, [import_shared_workspaces_documents_document.PACKAGE_JSON, "resolutions"]);
    return { edits: entryEdits2(yaml, entries, used, HEADERS), reach: (_folder, name) => reach(cut, name) };
  };
}
function keyOf2(name, range, folder) {
  const [, protocol, path] = LOCAL2.exec(range) ?? [];
  return path === void 0 ? `${name}@${range}` : `${name}@${protocol || "file:"}${(0, import_shared_workspaces_documents_document.fromRoot)(folder, path)}`;
}
var ClassicWalk = class {
  constructor(lock, cut) {
    this.lock = lock;
    this.cut = cut;
    for (const rule of (0, import_shared_workspaces_documents_document.rangesIn)(cut.root, "resolutions"))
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
        for (const [name, range] of (0, import_shared_workspaces_documents_document.rangesIn)(member.manifest, field))
          if (!ranges.has(name) || range !== "" && range !== "*") ranges.set(name, range);
      }
      for (const [name, range] of ranges) this.need(name, range, member.folder, (0, import_shared_workspaces_documents_document.manifestPathOf)(member), 0);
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
    const name = first?.range.startsWith("npm:") ? (0, import_shared_workspaces_documents_document.splitSpec)(first.range.slice("npm:".length))[0] : first?.name ?? "";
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
    else if (member && (0, import_shared_workspaces_documents_document.meets)((0, import_shared_workspaces_documents_document.textOf)(member.manifest.version), range))
      cut.keepPath(member.folder, neededBy, () => offset);
    else if (!this.resolutions.get(name)?.some(([, forced]) => lock.descriptors.has(keyOf2(name, forced, ""))))
      throw lock.yaml.file.lacks(`${name}@${range}`, neededBy, offset);
  }
  use(descriptor, neededBy) {
    const { entry, range } = descriptor;
    const path = LOCAL2.exec(range)?.[2];
    if (path !== void 0 && !this.cut.keepPath((0, import_shared_workspaces_documents_document.fromRoot)("", path), neededBy, () => entry.block.start)) return;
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
  pnpm: { read: prunePnpm, settingsFile: import_shared_workspaces_documents_document.PNPM_SETTINGS },
  yarn: { read: pruneYarn, settingsFile: import_shared_workspaces_documents_document.YARN_SETTINGS },
  bun: { read: pruneBun }
};
var JSON_ENTRY = /[,[{]/g;
function readLock(path, readText) {
  const manager = import_shared_workspaces_documents_document.LOCK_FILES.get(path);
  if (!manager) throw new Error(`${path} is no lock`);
  const { read, settingsFile } = FORMATS[manager];
  let opened;
  function open() {
    if (opened) return opened;
    const file = new LockFile(path, readText(), manager);
    const beyond = (0, import_shared_support_limits.matchBeyond)(import_shared_support_limits.LIMITS.lines, manager === "npm" || manager === "bun" ? JSON_ENTRY : /\n/g, file.text);
    if (beyond !== void 0) throw (0, import_shared_support_limits.tooMany)("entries", import_shared_support_limits.LIMITS.lines, file.place(beyond));
    file.refuseConflicts();
    opened = { file, pruner: read(file) };
    return opened;
  }
  function prune(selection) {
    const [{ file, pruner }, cut] = [open(), new import_shared_workspaces_documents_document.Cut(selection)];
    const { edits, reach } = pruner(cut);
    for (const { member, neededBy, offset } of cut.strays.values()) {
      throw file.refuse(
        `${neededBy} needs the workspace package ${(0, import_shared_workspaces_documents_document.nameOf)(member)}, which this app leaves behind`,
        offset(),
        `add ${(0, import_shared_workspaces_documents_document.nameOf)(member)} to the app's dependencies, or run \`${manager} install\` if the lock is out of date.`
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
    const cut = new import_shared_workspaces_documents_document.Cut(selection);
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
var Revision = class {
  constructor(document) {
    this.document = document;
    this.lines = new import_shared_project_globs.Lines(document.text);
    for (const comment of document.comments) this.comments.set(this.lines.indexAt(comment.start), comment);
  }
  document;
  gone = /* @__PURE__ */ new Set();
  replaced = /* @__PURE__ */ new Map();
  renamed = /* @__PURE__ */ new Map();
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
  /** A part goes if its key is not written out, or if its map has the new key already. */
  rename(part, key, parent) {
    if (key === part.key) return;
    const isTaken = parent.parts.some((other) => (this.renamed.get(other) ?? other.key) === key);
    if (isTaken || this.keyStartOf(part) === -1) this.remove(part);
    else this.renamed.set(part, key);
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
    const edits = kept.flatMap((part) => [
      ...this.newKey(part),
      ...this.replacement(parent, part) ?? this.editsWithin(part, cuts)
    ]);
    if (kept.length === parent.parts.length) return edits;
    const { start, end } = parent.valueSpan;
    const hasFence = this.commentsIn(start, end - 1).some((one) => this.isFence(one));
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
  newKey(part) {
    const text = this.renamed.get(part);
    if (text === void 0) return [];
    const start = part.start + this.keyStartOf(part);
    return [{ start, end: start + String(part.key).length, text }];
  }
  keyStartOf({ start, valueSpan, key }) {
    return this.textOf({ start, end: valueSpan.start }).indexOf(String(key));
  }
  replacement(parent, part) {
    const texts = this.replaced.get(part);
    if (!texts) return void 0;
    const lead = this.document.text.slice(this.lines.startOf(this.lineOf(part.start)), part.start);
    const newLine = (0, import_shared_support_text.lineEndOf)(this.document.text) + lead;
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
    const fences = this.commentsIn(start, part.end).filter((one) => this.isFence(one));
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
      const next = comments[(0, import_shared_support_problem.firstIndex)(comments, (one) => one.start >= start)];
      const comment = next?.start === start ? next : void 0;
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
  /** Those that start after `start`, and end no later than `end`. */
  commentsIn(start, end) {
    const { comments } = this.document;
    return comments.slice(
      (0, import_shared_support_problem.firstIndex)(comments, (one) => one.start > start),
      (0, import_shared_support_problem.firstIndex)(comments, (one) => one.end > end)
    );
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
  const pruned = new Map([...scripts].map(([name, text]) => [name, mentions.speaksOfLeft(name, "any") ? "" : text]));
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
    const all = this.argumentsOf(words.map((word) => this.mentions.withoutLeftChoices(word)));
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
    const value = text.replace(index > 0 ? /^-+[\w-]*|^\w+=/ : /^\w+=|^[^/]*$/, "");
    if (isLeft || mentions.namesLeft(text) || mentions.speaksOfLeft(value)) return "left";
    return isLeft === false || mentions.namesKept(text) || mentions.selectsLeft(text) === false ? "kept" : void 0;
  }
};
function runsScripts(before) {
  const command = before.filter((word) => !word.startsWith("-") && !word.includes("=")).join(" ");
  const isElsewhere = before.some((word) => /^(?:-r|-ws|--(?:recursive|workspaces?|filter)(?:=.*)?)$/.test(word));
  return !isElsewhere && /(?:^| )(?:npm|pnpm|yarn|bun)(?: run)?$/.test(command) || /^(?:run-[sp]|npm-run-all)\b/.test(command);
}
function listItem(item) {
  const escaped = (0, import_shared_support_text.escapeRegExp)(item);
  return new RegExp(String.raw`(?<![\w@/.-])${escaped},|,${escaped}(?![\w/.-])`);
}
function unquote(word) {
  return word.replace(/^(["'])(.*)\1$/s, "$2");
}
var LISTS_PACKAGES = /^(?:ignore(?:Workspaces|Dependencies|Missing)?|fixed|linked|scope|forcePublish|projects|defaultProject|workspaces|nohoist)$/;
var HOLDS_COMMANDS = /^(?:(?:lint|nano)-staged|simple-git-hooks|husky)$/;
var Sweep = class {
  constructor(revision, mentions, namesLeft) {
    this.revision = revision;
    this.mentions = mentions;
    this.namesLeft = namesLeft;
  }
  revision;
  mentions;
  namesLeft;
  /** Removes each key and text that names such a package, and what has no meaning without it. */
  run(part, above = []) {
    const { revision } = this;
    const parent = above.at(-1);
    if (typeof part.key === "string") {
      const key = this.pruned(part.key, parent);
      if (key === void 0) revision.remove(part);
      else revision.rename(part, key, parent ?? revision.document.root);
    }
    if (part.text !== void 0) {
      const text = this.prunedValue(part.text, [...above, part]);
      revision.replace(part, ...text === void 0 ? [] : [text]);
    }
    for (const child of part.parts) this.run(child, [...above, part]);
    const gone = part.parts.filter((child) => revision.isRemoved(child));
    const isBroken = parent?.isList && !part.isList ? gone.some(({ text }) => text !== void 0) : false;
    const isEmptied = gone.length > 0 && gone.length === part.parts.length && (parent?.isList || parent?.key === "paths");
    if (isBroken || isEmptied) revision.remove(part);
  }
  prunedValue(text, parts) {
    if (text !== "" && HOLDS_COMMANDS.test(String(parts[0]?.key)))
      return (pruneScripts(/* @__PURE__ */ new Map([["", text]]), this.mentions).get("") ?? text) || void 0;
    const setting = parts.findLast(({ key }) => typeof key === "string");
    return this.pruned(text, setting);
  }
  pruned(given, setting) {
    const text = this.mentions.withoutLeftChoices(given);
    const key = String(setting?.key);
    const selector = key === "nohoist" ? text.replace(/^(?:\*\*\/)?([\w.-]+)\/.*/, "$1") : text;
    const isSelected = LISTS_PACKAGES.test(key) && this.mentions.isLeftPackage(selector);
    return isSelected || this.namesLeft(text) ? void 0 : text;
  }
};
var TOOL_FILE = /^(?:[jt]sconfig(?:\..+)?\.json|turbo\.jsonc?|(?:lerna|nx)\.json|\.changeset\/config\.json)$/;
var LOCKED_KEYS = new Set(
  `overrides resolutions pnpm catalog catalogs patchedDependencies packageExtensions dependenciesMeta
  trustedDependencies ignoredOptionalDependencies onlyBuiltDependencies neverBuiltDependencies`.split(/\s+/)
);
var UNLOCKED_PNPM_KEYS = ["peerDependencyRules", "updateConfig", "allowedDeprecatedVersions", "hoistPattern"];
var KEPT_KEYS = /* @__PURE__ */ new Set(["name", "packageManager", "extends", "$schema", "repository", "homepage", "bugs"]);
var OWN_KEYS = /* @__PURE__ */ new Set([...import_shared_workspaces_documents_document.DEPENDENCY_FIELDS, "scripts", "workspaces", "packages"]);
function isRootFile(path) {
  return [import_shared_workspaces_documents_document.PACKAGE_JSON, import_shared_workspaces_documents_document.PNPM_SETTINGS, import_shared_workspaces_documents_document.YARN_SETTINGS].includes(path) || TOOL_FILE.test(path);
}
function pruneRootFile(document, share, mentions) {
  const revision = new Revision(document);
  const { path, root } = document;
  const lists = [(0, import_shared_workspaces_documents_document.partAt)(root, "packages"), (0, import_shared_workspaces_documents_document.partAt)(root, "workspaces"), (0, import_shared_workspaces_documents_document.partAt)(root, "workspaces", "packages")];
  for (const list of lists) if (list?.isList) prunePatterns(revision, list, share, mentions);
  if (path === import_shared_workspaces_documents_document.PACKAGE_JSON) pruneManifest(revision, share, mentions);
  if (path.startsWith("turbo.")) pruneTasks(revision, mentions);
  const isInstallation = !TOOL_FILE.test(path);
  const isSpared = (key) => KEPT_KEYS.has(key) || isInstallation && (LOCKED_KEYS.has(key) || OWN_KEYS.has(key));
  const base = (0, import_shared_workspaces_documents_document.partAt)(root, "compilerOptions", "baseUrl")?.text ?? ".";
  const namesLeft = (text) => mentions.namesLeft(text) || mentions.namesLeft(import_node_path2.posix.join(base, text, "/"));
  const swept = [
    ...root.parts.filter(({ key }) => !isSpared(String(key))),
    (0, import_shared_workspaces_documents_document.partAt)(root, "workspaces", "nohoist") ?? [],
    ...UNLOCKED_PNPM_KEYS.map((key) => (0, import_shared_workspaces_documents_document.partAt)(root, "pnpm", key) ?? [])
  ].flat();
  const sweep = new Sweep(
    revision,
    mentions,
    path.includes("sconfig") ? namesLeft : (text) => mentions.namesLeft(text)
  );
  for (const part of swept) sweep.run(part);
  revision.removeComments((comment) => mentions.speaksOfLeft(comment));
  return revision;
}
function prunePatterns(revision, list, share, mentions) {
  const { kept, workspace } = share;
  for (const item of list.parts) {
    const pattern = item.text ?? ".";
    if (pattern.startsWith("!")) {
      const keepsOut = (path) => path.endsWith(`/${import_shared_workspaces_documents_document.PACKAGE_JSON}`) && (0, import_shared_workspaces_documents_document.matchesFolder)(pattern, import_node_path2.posix.dirname(path));
      const isNeeded = kept.some(({ folder }) => workspace.snapshot.under(folder).some(keepsOut));
      if (!isNeeded && !pattern.startsWith("!**")) revision.remove(item);
    } else if (import_node_path2.posix.normalize(`${pattern}/`) !== "./") {
      const found = kept.filter(({ folder }) => (0, import_shared_workspaces_documents_document.matchesFolder)(pattern, folder));
      const spellsLeft = /[{(]/.test(pattern) && workspace.members.filter(({ folder }) => (0, import_shared_workspaces_documents_document.matchesFolder)(pattern, folder)).length > found.length;
      if (found.length === 0 || spellsLeft || mentions.namesLeft(pattern))
        revision.replace(item, ...found.map(({ folder }) => folder));
    }
  }
}
function pruneManifest(revision, { kept, rootLinks }, mentions) {
  const { root } = revision.document;
  const stays = new Set(kept);
  for (const { field, name, member } of rootLinks)
    if (member.folder !== "" && !stays.has(member)) revision.remove((0, import_shared_workspaces_documents_document.partAt)(root, field, name));
  const scripts = (0, import_shared_workspaces_documents_document.partAt)(root, "scripts")?.parts ?? [];
  const pruned = pruneScripts(new Map(scripts.map(({ key, text = "" }) => [String(key), text])), mentions);
  for (const script of scripts) {
    const text = pruned.get(String(script.key));
    if (text !== void 0) revision.replace(script, ...text === "" ? [] : [text]);
  }
}
function pruneTasks(revision, mentions) {
  const isLeft = (task) => {
    const [owner = "", name = owner] = task.replace(/^\^/, "").split("#");
    return task.includes("#") && mentions.selectsLeft(owner) === true || mentions.speaksOfLeft(name, "any");
  };
  for (const task of ["tasks", "pipeline"].flatMap((key) => (0, import_shared_workspaces_documents_document.partAt)(revision.document.root, key)?.parts ?? [])) {
    if (isLeft(String(task.key))) revision.remove(task);
    for (const other of ["dependsOn", "with"].flatMap((key) => (0, import_shared_workspaces_documents_document.partAt)(task, key)?.parts ?? []))
      if (isLeft(other.text ?? "")) revision.remove(other);
  }
}
var WordFinder = class {
  constructor(names, spelling) {
    this.spelling = spelling;
    for (const name of names) {
      const parts = this.partsOf(name);
      (0, import_shared_support_collections.remember)(this.names, parts.join(" "), () => []).push(name);
      this.mostParts = Math.max(this.mostParts, parts.length);
    }
  }
  spelling;
  /** By their parts, with a space between. */
  names = /* @__PURE__ */ new Map();
  answers = /* @__PURE__ */ new Map();
  mostParts = 0;
  /** The longest name wins, so `admin-ui` is no mention of `admin`. */
  find(text) {
    return (0, import_shared_support_collections.remember)(
      this.answers,
      text,
      () => text.split(/node_modules|[^\w.-]+/).flatMap((word) => this.findAmong(this.partsOf(word)))
    );
  }
  findAmong(parts) {
    const found = [];
    for (let start = 0, end = 0; start < parts.length; start = end) {
      const namesAt = () => this.names.get(parts.slice(start, end).join(" "));
      end = Math.min(parts.length, start + Math.max(1, this.mostParts));
      while (end > start + 1 && !namesAt()) end--;
      found.push(...namesAt() ?? []);
    }
    return found;
  }
  partsOf(word) {
    const spelt = this.spelling === "any" ? word.replace(/(?<=[a-z\d])(?=[A-Z])/g, " ").toLowerCase() : word;
    return spelt.match(/[a-z\d]+/gi) ?? [];
  }
};
var PLAIN_WORD = /^\w+$/;
var Vocabulary = class {
  /** The names and folders that `pattern` finds. */
  distinct = /* @__PURE__ */ new Map();
  selectors = /* @__PURE__ */ new Map();
  appWords = /* @__PURE__ */ new Set();
  /** With the name of an app's folder and its name less the scope, after which people call files too. */
  appsByWord = /* @__PURE__ */ new Map();
  finders = /* @__PURE__ */ new Map();
  pattern;
  /** All apps ask about the same few texts. */
  answers = /* @__PURE__ */ new Map();
  constructor({ workspace, names, apps }) {
    for (const member of workspace.members) {
      const add = (owners, texts2) => {
        for (const text of texts2) if (text !== "") (0, import_shared_support_collections.remember)(owners, text, () => []).push(member);
      };
      const [name, libName, { folder }] = [(0, import_shared_workspaces_documents_document.textOf)(member.manifest.name), names.get(member) ?? "", member];
      const distinct = [name, folder].filter((text) => !PLAIN_WORD.test(text));
      add(this.distinct, PLAIN_WORD.test(folder) ? [...distinct, `${folder}/`, `./${folder}`] : distinct);
      add(this.selectors, [name, folder, import_node_path3.posix.basename(name), import_node_path3.posix.basename(folder), libName]);
      if (!apps.has(member)) continue;
      this.appWords.add(libName).add(name);
      add(this.appsByWord, [libName, import_node_path3.posix.basename(name), import_node_path3.posix.basename(folder)]);
    }
    const texts = [...this.distinct.keys()].sort((a, b) => b.length - a.length);
    const sources = texts.map((text) => (0, import_shared_support_text.escapeRegExp)(text) + (text.endsWith("/") ? "" : String.raw`(?![\w-]|\.\w)`));
    this.pattern = new RegExp(String.raw`(?<![\w@-]|\w[./](?<!node_modules\/))(?:${sources.join("|") || "(?!)"})`, "g");
  }
  namesIn(text) {
    const plain2 = () => text.replace(/\$\w*(?:PWD|CWD|ROOT)(?=\/)/g, "").replace(/(?<=\w)\\+(?=\w)/g, "/");
    return (0, import_shared_support_collections.remember)(this.answers, text, () => plain2().match(this.pattern) ?? []);
  }
  /** The names of `owners` that stand among the words of a text. */
  wordsIn(text, owners, spelling) {
    const words = () => [...this[owners].keys()].filter((word) => !word.includes("/"));
    return (0, import_shared_support_collections.remember)(this.finders, `${owners} ${spelling}`, () => new WordFinder(words(), spelling)).find(text);
  }
};
var vocabularies = /* @__PURE__ */ new WeakMap();
function vocabularyOf(workspace) {
  return (0, import_shared_support_collections.remember)(vocabularies, workspace.names, () => new Vocabulary(workspace));
}
function appsNamedIn(workspace, text, byWord) {
  const vocabulary = vocabularyOf(workspace);
  const { distinct, appsByWord } = vocabulary;
  const named = byWord ? vocabulary.wordsIn(text, "appsByWord", "any").flatMap((word) => appsByWord.get(word) ?? []) : vocabulary.namesIn(text).flatMap((name) => distinct.get(name) ?? []);
  return (0, import_shared_support_collections.unique)(named).filter((member) => workspace.apps.has(member));
}
var Mentions = class {
  vocabulary;
  kept;
  constructor(share) {
    this.vocabulary = vocabularyOf(share);
    this.kept = new Set(share.kept);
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
    return this.isLeft(this.vocabulary.selectors, bare.replace(/^\.\/|\/$/g, "")) ?? this.found(bare)[0] ?? this.globsLeft(bare);
  }
  /** By its whole name or folder, though that may be a plain word. */
  isLeftPackage(word) {
    const bare = word.replace(/^!/, "");
    const owners = this.vocabulary.selectors.get(bare) ?? [];
    const isIt = ({ folder, manifest }) => folder === bare || manifest.name === bare;
    return this.isLeftApp(bare) || owners.some(isIt) && this.selectsLeft(bare) === true;
  }
  /** `apps/{web,admin}/src` gives `apps/web/src`. If no choice stays, the result names one that does not. */
  withoutLeftChoices(text) {
    return text.replace(/(?<![\w@./-])([\w@./-]+)\{([^{}\s,]*,[^{}\s]*)\}/g, (whole, start, list) => {
      const choices = list.split(",");
      const kept = choices.filter((choice) => !this.namesLeft(start + choice));
      if (kept.length === choices.length) return whole;
      return start + (kept.length > 1 ? `{${kept.join(",")}}` : kept[0] ?? choices[0]);
    });
  }
  /** Another app's name is what must not leak, so even a plain word counts. */
  isLeftApp(word) {
    return this.vocabulary.appWords.has(word) && this.isLeft(this.vocabulary.selectors, word) === true;
  }
  /** For prose, and for the names of scripts and tasks. */
  speaksOfLeft(text, spelling = "exact") {
    const { vocabulary } = this;
    const isOfLeftApp = (word) => this.isLeft(vocabulary.selectors, word) === true && vocabulary.wordsIn(word, "appsByWord", spelling).some((inner) => this.isLeftApp(inner));
    return this.namesLeft(text) || vocabulary.wordsIn(text, "selectors", spelling).some(isOfLeftApp);
  }
  /** As `admin*` does, unless it also finds a kept package. */
  globsLeft(glob) {
    if (!glob.includes("*") || !this.speaksOfLeft(glob)) return void 0;
    const pattern = new RegExp(`^${glob.replace(/^\.\//, "").split(/\*+/).map(import_shared_support_text.escapeRegExp).join(".*")}$`);
    const isFound = ({ folder, manifest }) => pattern.test(folder) || pattern.test((0, import_shared_workspaces_documents_document.textOf)(manifest.name));
    return [...this.kept].some(isFound) ? void 0 : true;
  }
  found(text) {
    const { vocabulary } = this;
    return vocabulary.namesIn(text).map((name) => this.isLeft(vocabulary.distinct, name));
  }
  /** A name that a kept package has too is the kept one's. */
  isLeft(owners, text) {
    return owners.get(text)?.every((member) => !this.kept.has(member));
  }
};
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
    const { workspace, kept } = this.share;
    const text = this.read(import_shared_workspaces_documents_document.PACKAGE_JSON);
    const root = {
      folder: "",
      manifest: (0, import_shared_workspaces_documents_document.parseManifest)(import_shared_workspaces_documents_document.PACKAGE_JSON, (0, import_shared_support_edits.applyEdits)(text, this.revise(import_shared_workspaces_documents_document.PACKAGE_JSON, text).edits()))
    };
    const settingsFile = this.lock()?.settingsFile;
    const settings = settingsFile === void 0 ? void 0 : this.read(settingsFile);
    const asEjected = (member) => {
      const path = (0, import_shared_workspaces_documents_document.manifestPathOf)(member);
      const edited = this.textOf(path);
      const isSame = edited === void 0 || edited === workspace.snapshot.readText(path);
      return isSame ? member : { ...member, manifest: (0, import_shared_workspaces_documents_document.parseManifest)(path, edited) };
    };
    return {
      kept: [root, ...kept.map(asEjected)],
      members: workspace.members,
      settings: settingsFile && settings !== void 0 ? documentOf(settingsFile, settings).value() : void 0
    };
  }
  /** For any of the files but the lock. */
  edits(path, text, warn) {
    const secrets = SETTINGS_WITH_CREDENTIALS.includes(path) ? credentialEdits(path, text, warn) : [];
    if (!isRootFile(path)) return secrets;
    const revision = this.revise(path, text);
    const isRepeatedInLock = path === import_shared_workspaces_documents_document.PACKAGE_JSON || path === this.lock()?.settingsFile;
    for (const { file, keys } of isRepeatedInLock && this.prunedLock()?.unusedSettings || [])
      if (file === path) revision.remove((0, import_shared_workspaces_documents_document.partAt)(revision.document.root, ...keys));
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
  return (0, import_shared_support_collections.remember)(documents, `${path}\0${text}`, () => (0, import_shared_workspaces_documents_document.readDocument)(path, text));
}
var ALWAYS = [
  ...[import_shared_workspaces_documents_document.PACKAGE_JSON, import_shared_workspaces_documents_document.PNPM_SETTINGS, ...SETTINGS_WITH_CREDENTIALS, ".pnpmfile.cjs", ".pnpmfile.mjs", ".gitignore"],
  ...["turbo.json", "turbo.jsonc", ".yarn/releases", ".yarn/plugins"]
];
var LEADS_TO_FILE = /"patchedDependencies"|"(?:patch|file|link|portal|exec):|"\.\.?\/[^"]*\.t(?:ar\.)?gz"/;
var PATCH_PACKAGE = /(?:^|\+\+)((?:@[^+]+\+)?[^+@]+)\+\d[^/]*\.patch$/;
function isStandardFile(path) {
  return ALWAYS.some((standard) => path === standard || path.startsWith(`${standard}/`));
}
var StandardFiles = class {
  constructor(workspace, lockPath) {
    this.workspace = workspace;
    const { snapshot } = workspace;
    this.shared = [...ALWAYS, lockPath ?? [], this.yarnFiles()].flat().flatMap((path) => this.filesAt(path));
    this.patches = snapshot.under("patches").flatMap((path) => {
      const name = PATCH_PACKAGE.exec(import_node_path4.posix.basename(path))?.[1]?.replace("+", "/");
      return name === void 0 ? [] : [[path, name]];
    });
  }
  workspace;
  shared;
  patches;
  of(pruning) {
    const { workspace } = this;
    const members = [workspace.root, ...pruning.share.kept];
    const settings = [import_shared_workspaces_documents_document.PNPM_SETTINGS, import_shared_workspaces_documents_document.YARN_SETTINGS].map((path) => workspace.settingsIn(path));
    const mayNeedFiles = this.patches.length > 0 || LEADS_TO_FILE.test(JSON.stringify([settings, members]));
    const lock = mayNeedFiles ? pruning.prunedLock() : void 0;
    const needed = [...members.flatMap((member) => (0, import_shared_workspaces_documents_document.localPathsOf)(workspace, member)), ...lock?.neededPaths ?? []];
    const isOutsidePackages = (path) => !workspace.ownerOf(path);
    return (0, import_shared_support_collections.unique)([
      ...this.shared,
      ...needed.flatMap((path) => this.filesAt(path)).filter(isOutsidePackages),
      ...this.patches.flatMap(([path, name]) => lock?.packages.has(name) ?? true ? path : [])
    ]);
  }
  /** Yarn's settings may name its own program and its plugins anywhere. */
  yarnFiles() {
    const { yarnPath, plugins } = this.workspace.settingsIn(import_shared_workspaces_documents_document.YARN_SETTINGS);
    const named = [yarnPath, ...Array.isArray(plugins) ? plugins.map((plugin) => plugin?.path ?? plugin) : []];
    const paths = named.filter((path) => typeof path === "string").map((path) => import_node_path4.posix.normalize(path));
    return paths.filter((path) => this.workspace.snapshot.has(path));
  }
  /** The root itself is no such path: it would bring every file of the Base Project. */
  filesAt(path) {
    const { snapshot } = this.workspace;
    if (snapshot.has(path)) return [path];
    return path === "" ? [] : snapshot.under(path).filter((file) => !(0, import_shared_workspaces_documents_document.isInstalled)(file));
  }
};
module.exports = { ...module.exports };
