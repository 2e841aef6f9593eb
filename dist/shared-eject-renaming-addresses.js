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
  ADDRESSES: () => ADDRESSES,
  findUrls: () => findUrls
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_project_claims = require("./shared-project-claims.js");
var pattern = (...parts) => new RegExp(parts.join(""), "dg");
var { raw } = String;
var HOLE = raw`[#$]\{[^{}\n]{0,200}\}|\{\{[^{}\n]{0,200}\}\}|<%(?:(?!%>).){0,200}%>|\$\w+\b`;
var HOLES = pattern(HOLE);
var REST = raw`(?:${HOLE}|[^\s"'\x60<>(){}[\]|\\,;]){0,2000}`;
var LABEL = raw`[A-Za-z\d][\w-]{0,62}`;
var WORD_START = raw`(?<![\w.-])`;
var HOST_ENDINGS = "com|net|io|edu|gov|biz|xyz";
var WORDY_ENDINGS = "org|dev|co|ai|me|us|tv|fm|gg|info|cloud|tech|site|social|online|example|internal|eu|uk|de|fr|nl|ch|se|dk|fi|cz|ru|jp|cn|kr|br|au|nz|ca";
var NAME = raw`[a-z\d][\w.-]{0,100}`;
var TAG = raw`[:@](?:${HOLE}|\w)`;
var IMAGE = raw`(?![\w./-]+\.(?:png|jpe?g|gif|svg|webp|avif|ico)\b)${NAME}(?:(?:/${NAME}){1,4}|(?=${TAG}))${REST}`;
var QUOTE = raw`\\?["']?`;
var IS = raw`${QUOTE} {0,8}(?::|=>?) {0,8}${QUOTE}`;
var URL = pattern(
  raw`(?<=[a-z\d]://)(?:[^\s/@"']{1,200}@)?(?!127\.|0\.0\.0\.0)(?:(?:${HOLE}|[\w*-]){1,63}\.){1,8}\w${REST}`
);
var GIT_ADDRESS = pattern(raw`\bgit@[\w.-]{1,100}:${REST}`);
var EMAIL = pattern(raw`(?<![\w.+-])[\w.+-]{1,64}@(?!\dx\.)(?:${LABEL}\.){1,8}[a-z]{2,24}\b`);
var HOST = pattern(raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${HOST_ENDINGS})(?![\w(-])(?:(?::\d+)?/${REST})?`);
var WORDY_HOST = pattern(
  raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${WORDY_ENDINGS}|(?<=\.[\w-]{1,63}\.)app)(?![\w(-]|\.\w)(?:(?::\d+)?/${REST})?`
);
var NAMED_HOST = pattern(
  raw`(?:(?:host|hostname|domain)${IS}(?<=["'])|(?:HOST|DOMAIN)${IS})(?<claimed>(?:${LABEL}\.){1,8}[a-z]{2,24})\b`
);
var REPOSITORY = pattern(
  raw`(?:(?:github|gitlab|bitbucket|uses|[rR]epo|[rR]epository|REPO|REPOSITORY)${IS}|@\w{0,40}repo\w{0,10} "|\bgh repo \w+ |--repo[ =])`,
  raw`(?<claimed>[A-Za-z\d][\w-]{0,38}/(?:${HOLE}|[\w.])${REST})`
);
var NAMED_IMAGE = pattern(
  raw`(?:(?:\bFROM|(?<![^\n])from) (?:--\S{1,80} )?|--from=|docker://|(?:[iI]mage|IMAGE|container)(?:_name|_NAME)?${IS})(?<claimed>${IMAGE})`
);
var TAGGED_IMAGE = pattern(raw`(?<![\w./-])${NAME}/[a-z\d][\w-]{0,100}:(?:latest\b|v?\d+\.\d)[\w.-]{0,100}`);
var DOCKER_COMMAND = pattern(
  raw`\b(?:docker|podman) (?:image |buildx )?(?:pull|push|run|tag|build|create)\b(?:\\\r?\n|[^\n&|;]){1,2000}`
);
var DOCKER_OPERAND = pattern(
  raw`(?<=[\s"'=])(?<!(?:-[fvweu]|--(?:file|volume|workdir|env|user|link|entrypoint))[ =]["']?)`,
  raw`(?!(?:bin|lib|rel|priv|config|scripts)/)${IMAGE}`
);
var NPM_SCOPE = pattern(raw`(?<![\w@])@${NAME}(?:/(?=[a-z*])${REST}|:registry\b)`);
var LONG_RUN = /[A-Za-z\d+/]{60,}/g;
var PROGRAM = /\.(?:exs?|[cm]?[jt]sx?|vue|svelte|py|rb|rs|go|erl)$/;
var TEMPLATE = /\.[hl]?eex$/;
function careful(what, find) {
  return { what, strength: "careful", key: what, find };
}
function matching(...patterns) {
  return (text) => patterns.flatMap((one) => (0, import_shared_project_claims.spansOf)(one, text)).flatMap((span) => withoutHoles(text, span));
}
var findUrls = matching(URL, GIT_ADDRESS);
var ADDRESSES = [
  careful("URL", findUrls),
  careful("e-mail address", matching(EMAIL)),
  careful("image", (text, path) => [...matching(NAMED_IMAGE, TAGGED_IMAGE)(text, path), ...dockerOperands(text)]),
  careful("host", (text, path) => [...matching(HOST, NAMED_HOST)(text, path), ...wordyHosts(text, path)]),
  careful("repository", matching(REPOSITORY)),
  careful("npm package", matching(NPM_SCOPE)),
  careful(
    "encoded data",
    (text) => (0, import_shared_project_claims.spansOf)(LONG_RUN, text).filter(({ start, end }) => isEncoded(text.slice(start, end)))
  )
];
function withoutHoles(text, { start, end }) {
  const holes = (0, import_shared_project_claims.spansOf)(HOLES, text.slice(start, end));
  return [{ start: 0, end: 0 }, ...holes].map((hole, index) => ({
    start: start + hole.end,
    end: start + (holes[index]?.start ?? end - start)
  }));
}
function dockerOperands(text) {
  return (0, import_shared_project_claims.spansWithin)(DOCKER_COMMAND, DOCKER_OPERAND, text).flatMap((operand) => withoutHoles(text, operand));
}
function wordyHosts(text, path) {
  const hosts = matching(WORDY_HOST)(text, path);
  const isTemplate = TEMPLATE.test(path);
  if (hosts.length === 0 || !isTemplate && !PROGRAM.test(path)) return hosts;
  const inHeredoc = (0, import_shared_project_claims.maskOf)(text, (0, import_shared_project_claims.spansOf)(/""".*?"""/gs, text));
  return hosts.filter(
    ({ start, end }) => /\/[a-z]/.test(text.slice(start, end)) || isInText(text, start, isTemplate || !!inHeredoc[start])
  );
}
function isInText(text, offset, isMarkup) {
  const line = text.slice(Math.max(0, offset - 400), offset).replace(/^.*\n/s, "");
  const endsInText = (code) => /["'`]|(?:^|\s)(?:#|\/\/) /.test(code.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ""));
  const hole = (isMarkup ? /(?:\{|<%)(?!.*(?:\}|%>)).*/ : /[#$]\{[^}]*$/).exec(line)?.[0];
  return hole === void 0 ? isMarkup || endsInText(line) : endsInText(hole);
}
function isEncoded(run) {
  const count = (characters) => run.match(characters)?.length ?? 0;
  return count(/\d/g) >= 3 && count(/[A-Z]/g) >= run.length / 5;
}
module.exports = { ...module.exports };
