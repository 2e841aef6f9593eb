/** Texts that lead to something outside the project, known by their form. */
import { type Claim, maskOf, type Span, spansOf, spansWithin } from "../../project/claims.ts";

const pattern = (...parts: string[]): RegExp => new RegExp(parts.join(""), "dg");
const { raw } = String;

/** Code inside a string or a template. It is the project's own, whatever stands around it. */
const HOLE = raw`[#$]\{[^{}\n]{0,200}\}|\{\{[^{}\n]{0,200}\}\}|<%(?:(?!%>).){0,200}%>|\$\w+\b`;
const HOLES = pattern(HOLE);
const REST = raw`(?:${HOLE}|[^\s"'\x60<>(){}[\]|\\,;]){0,2000}`;
const LABEL = raw`[A-Za-z\d][\w-]{0,62}`;
const WORD_START = raw`(?<![\w.-])`;

/** Endings that are seldom anything else. Those that are also file types, such as `sh` and `md`, are left out. */
const HOST_ENDINGS = "com|net|io|edu|gov|biz|xyz";
/** Endings that could be a field of a variable, so that they count only in text. */
const WORDY_ENDINGS =
  "org|dev|co|ai|me|us|tv|fm|gg|info|cloud|tech|site|social|online|example|internal" +
  "|eu|uk|de|fr|nl|ch|se|dk|fi|cz|ru|jp|cn|kr|br|au|nz|ca";
const NAME = raw`[a-z\d][\w.-]{0,100}`;
const TAG = raw`[:@](?:${HOLE}|\w)`;
const IMAGE = raw`(?![\w./-]+\.(?:png|jpe?g|gif|svg|webp|avif|ico)\b)${NAME}(?:(?:/${NAME}){1,4}|(?=${TAG}))${REST}`;
const QUOTE = raw`\\?["']?`;
const IS = raw`${QUOTE} {0,8}(?::|=>?) {0,8}${QUOTE}`;

/** A host with no dot, or this machine, is the app's own: the name of its database may follow. */
const URL = pattern(
  raw`(?<=[a-z\d]://)(?:[^\s/@"']{1,200}@)?(?!127\.|0\.0\.0\.0)(?:(?:${HOLE}|[\w*-]){1,63}\.){1,8}\w${REST}`,
);
const GIT_ADDRESS = pattern(raw`\bgit@[\w.-]{1,100}:${REST}`);
const EMAIL = pattern(raw`(?<![\w.+-])[\w.+-]{1,64}@(?!\dx\.)(?:${LABEL}\.){1,8}[a-z]{2,24}\b`);
const HOST = pattern(raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${HOST_ENDINGS})(?![\w(-])(?:(?::\d+)?/${REST})?`);
const WORDY_HOST = pattern(
  raw`${WORD_START}\.?(?:${LABEL}\.){1,8}(?:${WORDY_ENDINGS}|(?<=\.[\w-]{1,63}\.)app)(?![\w(-]|\.\w)(?:(?::\d+)?/${REST})?`,
);
const NAMED_HOST = pattern(
  raw`(?:(?:host|hostname|domain)${IS}(?<=["'])|(?:HOST|DOMAIN)${IS})(?<claimed>(?:${LABEL}\.){1,8}[a-z]{2,24})\b`,
);
const REPOSITORY = pattern(
  raw`(?:(?:github|gitlab|bitbucket|uses|[rR]epo|[rR]epository|REPO|REPOSITORY)${IS}|@\w{0,40}repo\w{0,10} "|\bgh repo \w+ |--repo[ =])`,
  raw`(?<claimed>[A-Za-z\d][\w-]{0,38}/(?:${HOLE}|[\w.])${REST})`,
);
const NAMED_IMAGE = pattern(
  raw`(?:(?:\bFROM|(?<![^\n])from) (?:--\S{1,80} )?|--from=|docker://|(?:[iI]mage|IMAGE|container)(?:_name|_NAME)?${IS})(?<claimed>${IMAGE})`,
);
/** An owner and a tag that is a version leave no doubt, wherever they stand. */
const TAGGED_IMAGE = pattern(raw`(?<![\w./-])${NAME}/[a-z\d][\w-]{0,100}:(?:latest\b|v?\d+\.\d)[\w.-]{0,100}`);
const DOCKER_COMMAND = pattern(
  raw`\b(?:docker|podman) (?:image |buildx )?(?:pull|push|run|tag|build|create)\b(?:\\\r?\n|[^\n&|;]){1,2000}`,
);
const DOCKER_OPERAND = pattern(
  raw`(?<=[\s"'=])(?<!(?:-[fvweu]|--(?:file|volume|workdir|env|user|link|entrypoint))[ =]["']?)`,
  raw`(?!(?:bin|lib|rel|priv|config|scripts)/)${IMAGE}`,
);
const NPM_SCOPE = pattern(raw`(?<![\w@])@${NAME}(?:/(?=[a-z*])${REST}|:registry\b)`);
const LONG_RUN = /[A-Za-z\d+/]{60,}/g;

const PROGRAM = /\.(?:exs?|[cm]?[jt]sx?|vue|svelte|py|rb|rs|go|erl)$/;
const TEMPLATE = /\.[hl]?eex$/;

function careful(what: string, find: Claim["find"]): Claim {
  return { what, strength: "careful", key: what, find };
}

function matching(...patterns: RegExp[]): Claim["find"] {
  return (text) => patterns.flatMap((one) => spansOf(one, text)).flatMap((span) => withoutHoles(text, span));
}

export const findUrls = matching(URL, GIT_ADDRESS);

export const ADDRESSES: readonly Claim[] = [
  careful("URL", findUrls),
  careful("e-mail address", matching(EMAIL)),
  careful("image", (text, path) => [...matching(NAMED_IMAGE, TAGGED_IMAGE)(text, path), ...dockerOperands(text)]),
  careful("host", (text, path) => [...matching(HOST, NAMED_HOST)(text, path), ...wordyHosts(text, path)]),
  careful("repository", matching(REPOSITORY)),
  careful("npm package", matching(NPM_SCOPE)),
  careful("encoded data", (text) =>
    spansOf(LONG_RUN, text).filter(({ start, end }) => isEncoded(text.slice(start, end))),
  ),
];

function withoutHoles(text: string, { start, end }: Span): Span[] {
  const holes = spansOf(HOLES, text.slice(start, end));
  return [{ start: 0, end: 0 }, ...holes].map((hole, index) => ({
    start: start + hole.end,
    end: start + (holes[index]?.start ?? end - start),
  }));
}

function dockerOperands(text: string): Span[] {
  return spansWithin(DOCKER_COMMAND, DOCKER_OPERAND, text).flatMap((operand) => withoutHoles(text, operand));
}

function wordyHosts(text: string, path: string): readonly Span[] {
  const hosts = matching(WORDY_HOST)(text, path);
  const isTemplate = TEMPLATE.test(path);
  if (hosts.length === 0 || (!isTemplate && !PROGRAM.test(path))) return hosts;
  const inHeredoc = maskOf(text, spansOf(/""".*?"""/gs, text));
  return hosts.filter(
    ({ start, end }) =>
      /\/[a-z]/.test(text.slice(start, end)) || isInText(text, start, isTemplate || !!inHeredoc[start]),
  );
}

/** Whether `offset` is in a string, a comment or prose, and not in code. */
function isInText(text: string, offset: number, isMarkup: boolean): boolean {
  const line = text.slice(Math.max(0, offset - 400), offset).replace(/^.*\n/s, "");
  const endsInText = (code: string): boolean =>
    /["'`]|(?:^|\s)(?:#|\/\/) /.test(code.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ""));
  const hole = (isMarkup ? /(?:\{|<%)(?!.*(?:\}|%>)).*/ : /[#$]\{[^}]*$/).exec(line)?.[0];
  return hole === undefined ? isMarkup || endsInText(line) : endsInText(hole);
}

/** Base64, as against a long path or name. */
function isEncoded(run: string): boolean {
  const count = (characters: RegExp): number => run.match(characters)?.length ?? 0;
  return count(/\d/g) >= 3 && count(/[A-Z]/g) >= run.length / 5;
}
