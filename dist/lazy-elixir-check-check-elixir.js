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
  checkElixir: () => checkElixir
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_modules_compilation = require("./shared-elixir-modules-compilation.js");
var import_shared_kind_broken_syntax = require("./shared-kind-broken-syntax.js");
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
var import_shared_project_preserve = require("./shared-project-preserve.js");
var import_shared_elixir_load_blank_lines = require("./shared-elixir-load-blank-lines.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_eject_renaming_addresses = require("./shared-eject-renaming-addresses.js");
var import_shared_git_blob = require("./shared-git-blob.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var import_shared_project_layout = require("./shared-project-layout.js");
var import_shared_elixir_parser = require("./shared-elixir-parser.js");
var import_shared_elixir_eval_budget = require("./shared-elixir-eval-budget.js");
var import_shared_elixir_mix_cut = require("./shared-elixir-mix-cut.js");
var import_shared_project_names = require("./shared-project-names.js");
var import_shared_project_claims = require("./shared-project-claims.js");
var import_shared_elixir_modules_forms = require("./shared-elixir-modules-forms.js");
var import_shared_elixir_stdlib_made_up_root = require("./shared-elixir-stdlib-made-up-root.js");
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_shared_runtime = require("./shared-runtime.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var byName = /* @__PURE__ */ new WeakMap();
function definitionsByName(outline) {
  return (0, import_shared_support_collections.remember)(byName, outline, () => {
    const definitions = /* @__PURE__ */ new Map();
    for (const definition of outline.definitions) (0, import_shared_support_collections.remember)(definitions, definition.module, () => []).push(definition);
    return definitions;
  });
}
var ModuleIndex = class {
  constructor(files, reader) {
    this.files = files;
    this.reader = reader;
    for (const [path, blob] of files) {
      for (const name of (0, import_shared_support_collections.unique)(reader.scan(blob).declared)) {
        (0, import_shared_support_collections.remember)(this.declarers, name, () => []).push(path);
        (0, import_shared_support_collections.remember)(this.byFirstWord, (0, import_shared_elixir_mix_cut.headOf)(name), () => /* @__PURE__ */ new Set()).add(name);
      }
    }
  }
  files;
  reader;
  /** The files that hold each declaration, as the scan has it. */
  declarers = /* @__PURE__ */ new Map();
  /** The declarations by their first word. */
  byFirstWord = /* @__PURE__ */ new Map();
  quotesByWord = /* @__PURE__ */ new Map();
  definitionsOf(module2) {
    return this.pathsThatMayDefine(module2).flatMap((path) => {
      const { outline } = this.reader.parse(this.files.get(path));
      if (!outline) return [{ module: module2, line: 1, isConditional: true, path }];
      return (definitionsByName(outline).get(module2) ?? []).map((found) => ({ ...found, path }));
    });
  }
  /** The `quote` blocks of a module, or nothing if it is not here. */
  quotesOf(module2) {
    const [definition] = this.definitionsOf(module2);
    const outline = definition && this.reader.parse(this.files.get(definition.path)).outline;
    return outline?.quotes.filter((quote) => quote.module === module2);
  }
  /** The declarations that a file with these words could refer to. */
  declarationsAmong(words) {
    return [...words].flatMap((word) => [...this.byFirstWord.get(word) ?? []].filter((name) => (0, import_shared_elixir_modules_forms.mayName)(words, name)));
  }
  /** The `quote` blocks of the files that hold a capitalized word or an atom. */
  quotesWith(word) {
    return (0, import_shared_support_collections.remember)(
      this.quotesByWord,
      word,
      () => [...this.outlinesWhere((_path, scan) => scan.hasQuote && (scan.words.has(word) || scan.atoms.has(word)))].flatMap(
        ({ quotes }) => quotes
      )
    );
  }
  /** The lines that `use` a module, in the files whose path passes. */
  *usingsOf(module2, passes) {
    for (const { usings } of this.outlinesWhere((path, { words }) => passes(path) && (0, import_shared_elixir_modules_forms.mayName)(words, module2)))
      yield* usings.filter((using) => using.module === module2);
  }
  pathsThatMayDefine(module2) {
    return (0, import_shared_support_collections.unique)((0, import_shared_elixir_modules_forms.declarationsOf)(module2).flatMap((name) => this.declarers.get(name) ?? [])).filter(
      (path) => (0, import_shared_elixir_modules_forms.mayName)(this.reader.scan(this.files.get(path)).words, module2)
    );
  }
  *outlinesWhere(passes) {
    for (const [path, blob] of this.files) {
      const outline = passes(path, this.reader.scan(blob)) && this.reader.parse(blob).outline;
      if (outline) yield outline;
    }
  }
};
function noLoan() {
  return { aliases: /* @__PURE__ */ new Map(), imports: [], uses: [] };
}
function lenderOf(loanOf) {
  const known = /* @__PURE__ */ new WeakMap();
  const lender = (use) => {
    if (!known.has(use)) {
      const used = (0, import_shared_elixir_mix_cut.resolve)(use.target, lender);
      known.set(use, used && loanOf(used.module, use.option).aliases);
    }
    return known.get(use);
  };
  return lender;
}
function loanFrom(quotes, option, loanOf, lender) {
  const sure = quotes.filter(({ by }) => by.some((using) => (using.option ?? option) === option));
  const isUnknown = sure.length === 0 && option === void 0;
  const doubtful = quotes.filter(({ by }) => by.length === 0 || isUnknown);
  const loan = noLoan();
  for (const quote of [...doubtful, ...sure]) {
    const lent = (meaning) => ({
      ...meaning,
      isLent: true,
      isDoubtful: meaning.isDoubtful || !sure.includes(quote)
    });
    for (const directive of quote.directives) {
      const target = (0, import_shared_elixir_mix_cut.resolve)(directive.target, lender);
      if (directive.kind === "alias") loan.aliases.set(directive.as, target && lent(target));
      else if (target && directive.kind === "import") loan.imports.push(lent({ ...directive, ...target }));
      else if (target && directive.kind === "use") {
        const { aliases, imports, uses } = loanOf(target.module, directive.option);
        for (const [as, meaning] of aliases) loan.aliases.set(as, meaning && lent(meaning));
        loan.imports.push(...imports.map(lent));
        loan.uses.push(lent({ ...target, settings: directive.settings }), ...uses.map(lent));
      }
    }
  }
  return loan;
}
function renameLoan({ aliases, imports, uses }, rename) {
  const renamed = (meaning) => ({ ...meaning, module: rename(meaning.module) });
  return {
    aliases: new Map([...aliases].map(([as, meaning]) => [rename(as), meaning && renamed(meaning)])),
    imports: imports.map(renamed),
    uses: uses.map(renamed)
  };
}
var Resolver = class {
  constructor(index, fallback) {
    this.index = index;
    this.fallback = fallback;
  }
  index;
  fallback;
  loans = /* @__PURE__ */ new Map();
  surroundings = /* @__PURE__ */ new WeakMap();
  definitions = /* @__PURE__ */ new Map();
  loanOf = (module2, option) => (0, import_shared_support_collections.remember)(this.loans, `${module2} ${option}`, () => {
    this.loans.set(`${module2} ${option}`, noLoan());
    const quotes = this.index.quotesOf(module2);
    if (quotes) return loanFrom(quotes, option, this.loanOf, this.lender);
    const original = this.originalOf(module2);
    if (!original || !this.fallback) return noLoan();
    return renameLoan(this.fallback.resolver.loanOf(original.module, option), this.fallback.rename);
  });
  lender = lenderOf(this.loanOf);
  /** The modules that are named, and those that calls reach through an import. `host` compiles a template. */
  usesIn({ uses, bareCalls }, host) {
    const named = uses.flatMap((use) => {
      const own = (0, import_shared_elixir_mix_cut.resolve)(use.reference, this.lender);
      const isOpen = own && host && !use.reference.isFull;
      const meaning = isOpen ? (0, import_shared_elixir_mix_cut.resolve)({ name: own.module, after: host.last }, this.lender) : own;
      const isExcusedByHost = meaning && use.call && (0, import_shared_elixir_modules_compilation.isExcused)(host?.excuses ?? [], meaning.module, use.call);
      return meaning && !isExcusedByHost ? [{ ...use, ...meaning }] : [];
    });
    const imported = bareCalls.flatMap((call) => {
      const { module: module2, isDoubtful } = this.importOf(call, host) ?? {};
      return module2 ? [{ ...call, module: module2, isDoubtful, isLent: true }] : [];
    });
    return [...named, ...imported];
  }
  moduleOf({ target }) {
    return (0, import_shared_elixir_mix_cut.resolve)(target, this.lender)?.module;
  }
  /** The import of one of the project's modules that gives the function. */
  importOf(call, host) {
    if (host?.functions?.has(call.function)) return void 0;
    return this.importsAt(call, host).find(
      ({ module: module2, only, except }) => (only?.includes(call.function) ?? this.definitionOf(module2)?.functions?.get(call.function)) && !except?.includes(call.function)
    );
  }
  importsAt({ after }, host) {
    return [...this.around(after).imports, ...this.around(host?.last).imports];
  }
  /** All that is imported and used up to a directive, the last first. */
  around(last) {
    if (!last) return { imports: [], uses: [] };
    return (0, import_shared_support_collections.remember)(this.surroundings, last, () => {
      const [imports, uses] = [[], []];
      for (const directive of (0, import_shared_elixir_mix_cut.directivesUpTo)(last)) {
        const target = directive.kind === "alias" ? void 0 : (0, import_shared_elixir_mix_cut.resolve)(directive.target, this.lender);
        if (target && directive.kind === "import") imports.push({ ...directive, ...target });
        if (!target || directive.kind !== "use") continue;
        const loan = this.loanOf(target.module, directive.option);
        imports.push(...loan.imports);
        uses.push({ ...target, settings: directive.settings }, ...loan.uses);
      }
      return { imports, uses };
    });
  }
  definitionOf(module2) {
    return (0, import_shared_support_collections.remember)(this.definitions, module2, () => this.index.definitionsOf(module2)[0] ?? this.originalOf(module2));
  }
  originalOf(module2) {
    const { fallback } = this;
    return fallback?.originalNames(module2).flatMap((name) => fallback.resolver.definitionOf(name) ?? [])[0];
  }
};
var AppModules = class {
  constructor(ejected, base) {
    this.ejected = ejected;
    this.base = base;
    const { project, app, choice, files } = ejected;
    this.rename = (0, import_shared_eject_choose_files.renamerOf)(project, app).name;
    this.originalNames = base.originalNames(this.rename);
    this.compilation = base.reader.compilation(files.get("mix.exs")?.blob);
    const blobs = /* @__PURE__ */ new Map();
    for (const [path, file] of choice) {
      const blob = (0, import_shared_elixir_modules_forms.isElixirPath)(path) ? this.contentOf(path, file) : void 0;
      if (!blob) continue;
      blobs.set(path, blob);
      if (this.keepsModules(path, file, blob)) this.whole.add(file.source);
    }
    this.index = new ModuleIndex(blobs, base.reader);
    const { rename, originalNames } = this;
    this.resolver = new Resolver(this.index, { resolver: base.resolver, rename, originalNames });
  }
  ejected;
  base;
  index;
  compilation;
  rename;
  resolver;
  originalNames;
  /** The Base Project's files whose modules all reach the app. */
  whole = /* @__PURE__ */ new Set();
  lacking = /* @__PURE__ */ new Map();
  putIn = /* @__PURE__ */ new Map();
  /** A template comes once for each module that compiles it. */
  codeAt(path, blob) {
    if (!(0, import_shared_elixir_modules_compilation.templateKindOf)(path)) return [{ path, blob }];
    const hosts = this.base.hosts.of(this.fileAt(path).nominalPath).flatMap((original) => {
      const module2 = this.rename(original.definition.module);
      return this.index.pathsThatMayDefine(module2).map((hostPath) => ({ path: hostPath, module: module2, original }));
    });
    return hosts.length > 0 ? hosts.map((host) => ({ path, blob, host })) : [{ path, blob }];
  }
  hostOf({ host }) {
    return host && this.index.definitionsOf(host.module)[0];
  }
  usesIn(code) {
    const outline = this.base.reader.outline(code.blob, code.path);
    return outline ? this.resolver.usesIn(outline, this.hostOf(code)) : [];
  }
  fileAt(path) {
    return this.ejected.choice.get(path);
  }
  /** Whether more than renaming sets the file apart from the one at its path in the Base Project. */
  isEdited(path) {
    const { source, nominalPath } = this.fileAt(path);
    return source !== nominalPath || !!this.ejected.files.get(path)?.steps?.some((step) => step !== "renaming");
  }
  isCompiled(path) {
    return (0, import_shared_elixir_modules_compilation.isCompiledIn)(this.compilation.always, path);
  }
  /** A link, and a file that could not be transformed, count as defining all that their source does. */
  contentOf(path, { source }) {
    const entry = this.ejected.files.get(path);
    if (entry && (0, import_shared_git_blob.isRegularFile)(entry)) return entry.blob;
    const original = this.ejected.project.snapshot.resolve(source);
    return original && new import_shared_git_blob.MemoryBlob(Buffer.from(this.rename((0, import_shared_elixir_modules_compilation.textOf)(original.blob))));
  }
  keepsModules(path, { source }, blob) {
    const { reader, index } = this.base;
    const original = index.files.get(source);
    if (!original || !(0, import_shared_elixir_modules_compilation.isCompiledIn)(this.compilation.ever, path)) return false;
    return this.rename(reader.scan(original).declared.join()) === reader.scan(blob).declared.join();
  }
  /** Whether the app may be without a module that the Base Project declares with this name. It parses nothing. */
  mayLack(declared) {
    return (0, import_shared_support_collections.remember)(
      this.lacking,
      declared,
      () => (this.base.index.declarers.get(declared) ?? []).some((source) => !this.whole.has(source))
    );
  }
  /** Where the Base Project defines a module that the file `user` does not see in the app. */
  lackedDefinition(module2, user) {
    const [definition] = this.originalNames(module2).flatMap((name) => this.base.index.definitionsOf(name));
    if (!definition) return void 0;
    const isVisible = ({ path }) => !this.isCompiled(user) || (0, import_shared_elixir_modules_compilation.isCompiledIn)(this.compilation.ever, path);
    return this.index.definitionsOf(module2).some(isVisible) ? void 0 : definition;
  }
  /** Whether `mix.exs` excuses the call, or a macro may have excused it or given its name another meaning. */
  isSettledElsewhere({ module: module2, reference, call, isLent }, code) {
    if (call && (0, import_shared_elixir_modules_compilation.isExcused)(this.compilation.excuses, module2, call)) return true;
    const directives = [reference?.after, this.hostOf(code)?.last].flatMap((last) => [...(0, import_shared_elixir_mix_cut.directivesUpTo)(last)]);
    if (!reference || !directives.some(({ kind }) => kind === "use")) return false;
    const head = (0, import_shared_elixir_mix_cut.headOf)(module2);
    const mayAlias = ({ by, directives: directives2 }) => by.length === 0 && directives2.some((directive) => directive.kind === "alias" && directive.as === head);
    const isOpen = !isLent && !reference.isFull && (0, import_shared_elixir_mix_cut.headOf)(reference.name) === head;
    return this.index.quotesWith(head).some((quote) => isOpen && mayAlias(quote) || call && (0, import_shared_elixir_modules_compilation.isExcused)(quote.excuses, module2, call));
  }
  /** What comes of it that `need` is not met. `isDoubtful` is set where it may be met after all. */
  consequenceOf(need, { path, host }, isDoubtful) {
    if (need.effect === "named") return "named";
    if ((0, import_shared_elixir_modules_compilation.templateKindOf)(path) && (!host || host.original.isDoubtful)) return "may-fail";
    if (!this.isCompiled(host?.path ?? path)) return "not-compiled";
    return isDoubtful || need.isDoubtful || !this.isPutIn(need.quote, need) ? "may-fail" : need.effect;
  }
  /** Whether a compiled module of the app takes in the `quote` block, if there is one, and does not excuse the call. */
  isPutIn(quote, use) {
    const { module: module2 = "", call } = use;
    return quote?.by.some((by) => {
      const key = JSON.stringify([by, module2, call]);
      return (0, import_shared_support_collections.remember)(this.putIn, key, () => {
        this.putIn.set(key, false);
        for (const using of this.index.usingsOf(by.module, (path) => this.isCompiled(path))) {
          const isExcusedThere = call && (0, import_shared_elixir_modules_compilation.isExcused)(using.excuses, module2, call);
          if ((by.option ?? using.option) === using.option && !isExcusedThere && this.isPutIn(using.quote, use))
            return true;
        }
        return false;
      });
    }) ?? true;
  }
};
var LIVE = /^Phoenix\.Live(?:View|Component)$/;
var TemplateHosts = class {
  constructor(index, resolver, reader) {
    this.index = index;
    this.resolver = resolver;
    this.reader = reader;
  }
  index;
  resolver;
  reader;
  hosts = /* @__PURE__ */ new Map();
  embeddings;
  filesByName;
  of(template) {
    return (0, import_shared_support_collections.remember)(this.hosts, template, () => {
      this.embeddings ??= [...this.index.files].flatMap(([path, blob]) => this.embeddingsIn(path, blob));
      const embedders = this.embeddings.filter(({ matches }) => matches(template));
      const hosts = [...embedders, ...this.liveViewsOf(template), ...this.viewsOf(template)];
      const sure = hosts.filter(({ isDoubtful }) => !isDoubtful);
      return sure.length > 0 ? sure : hosts;
    });
  }
  /** `embed_templates`, `EEx.function_from_file`, and a view that names its folder. */
  embeddingsIn(path, blob) {
    if (!this.reader.scan(blob).mayEmbed) return [];
    const definitions = this.definitionsIn(path);
    const embedded = this.reader.reads(blob, path).flatMap((read) => {
      const { line, embeds, timing } = read;
      const definition = definitions.find((module2) => module2.line <= line && line <= (module2.endLine ?? line));
      if (!embeds || !definition) return [];
      const matches = (0, import_shared_project_globs.globTest)((0, import_shared_elixir_modules_compilation.patternOf)(read));
      return [{ definition, matches, isDoubtful: timing !== "compiling" }];
    });
    return [...embedded, ...definitions.flatMap((definition) => this.asView(definition) ?? [])];
  }
  /** A LiveView renders the file beside it that has its name. */
  liveViewsOf(template) {
    const name = /([^/]+)\.html\.[hl]eex$/.exec(template)?.[1];
    return this.definitionsNamed(name ?? "").filter(({ path, functions }) => import_node_path.posix.dirname(path) === import_node_path.posix.dirname(template) && !functions?.has("render/1")).map((definition) => ({
      definition,
      isDoubtful: !this.resolver.around(definition.last).uses.some((use) => LIVE.test(use.module) && !use.isDoubtful)
    }));
  }
  /** `Web.Admin.PostView` compiles `admin/post/` in the `root` that it gives to Phoenix.View. */
  viewsOf(template) {
    const folders = import_node_path.posix.dirname(template).split("/");
    return folders.flatMap((folder) => this.definitionsNamed(`${folder}_view`)).flatMap((definition) => {
      const view = this.asView(definition);
      if (view) return view.matches(template) ? [view] : [];
      return import_node_path.posix.dirname(template).endsWith(`/${folderOfView(definition.module)}`) ? [{ definition, isDoubtful: true }] : [];
    });
  }
  asView(definition) {
    const { settings, isDoubtful } = this.resolver.around(definition.last).uses.find(({ module: module2 }) => module2 === "Phoenix.View") ?? {};
    const root = settings?.get("root");
    if (!settings || root === void 0) return void 0;
    const folder = settings.get("path") ?? folderOfView(definition.module, settings.get("namespace"));
    const pattern = import_node_path.posix.join(root, folder, `${settings.get("pattern") ?? "*"}.{heex,eex,leex}`);
    return { definition, isDoubtful, matches: (0, import_shared_project_globs.globTest)(pattern) };
  }
  /** The modules whose last word is `name` once it is underscored. */
  definitionsNamed(name) {
    if (!this.filesByName) {
      this.filesByName = /* @__PURE__ */ new Map();
      for (const [declared, paths] of this.index.declarers)
        (0, import_shared_support_collections.remember)(this.filesByName, (0, import_shared_elixir_eval_budget.underscore)((0, import_shared_elixir_mix_cut.lastOf)(declared)), () => []).push(...paths);
    }
    return (this.filesByName.get(name) ?? []).flatMap((path) => this.definitionsIn(path)).filter(({ module: module2 }) => (0, import_shared_elixir_eval_budget.underscore)((0, import_shared_elixir_mix_cut.lastOf)(module2)) === name);
  }
  definitionsIn(path) {
    const { outline } = this.reader.parse(this.index.files.get(path));
    return outline?.definitions.map((definition) => ({ ...definition, path })) ?? [];
  }
};
function folderOfView(module2, namespace) {
  const parts = module2.replace(/View$/, "").split(".");
  return (0, import_shared_elixir_eval_budget.underscore)(parts.slice(namespace?.split(".").length ?? 1).join("."));
}
var MODULES = {
  argon2_elixir: "Argon2",
  bamboo_smtp: "Bamboo.SMTPAdapter",
  bcrypt_elixir: "Bcrypt",
  cowboy: ":cowboy",
  cowlib: ":cow",
  ecto_sql: `Ecto.Migration Ecto.Migrator Ecto.Adapters.SQL Ecto.Adapters.Postgres Ecto.Adapters.MyXQL
    Ecto.Adapters.Tds`,
  ecto_sqlite3: "Ecto.Adapters.SQLite3",
  elixir_uuid: "UUID",
  ex_cldr: "Cldr",
  ex_cldr_calendars: "Cldr.Calendar",
  ex_cldr_currencies: "Cldr.Currency",
  ex_cldr_dates_times: "Cldr.Date Cldr.Time Cldr.DateTime Cldr.Interval",
  ex_cldr_lists: "Cldr.List",
  ex_cldr_numbers: "Cldr.Number",
  ex_cldr_plugs: "Cldr.Plug",
  ex_cldr_territories: "Cldr.Territory",
  ex_cldr_units: "Cldr.Unit",
  ex_money: "Money",
  gen_smtp: ":gen_smtp :mimemail :smtp_util",
  gen_stage: "ConsumerSupervisor",
  hackney: ":hackney",
  hex_core: `:hex_api :hex_repo :hex_tarball :hex_registry :hex_erl_tar :hex_http :hex_pb :hex_licenses
    :hex_filename`,
  kafka_protocol: ":kpro",
  libcluster: "Cluster",
  libgraph: "Graph",
  mint_web_socket: "Mint.WebSocketError",
  opentelemetry: ":otel_batch_processor :otel_simple_processor",
  opentelemetry_api: "OpenTelemetry :opentelemetry :otel_ctx :otel_tracer :otel_span :otel_propagator",
  pbkdf2_elixir: "Pbkdf2",
  phoenix_live_reload: "Phoenix.LiveReloader",
  phoenix_live_view: "Phoenix.Component Phoenix.LiveComponent Phoenix.LiveViewTest",
  phoenix_pubsub: "Phoenix.Tracker",
  plug_cowboy: "Plug.Adapters.Cowboy",
  pow: "PowEmailConfirmation PowInvitation PowPersistentSession PowResetPassword",
  prometheus_ex: "Prometheus",
  protobuf: "Google.Protobuf",
  ranch: ":ranch",
  stream_data: "ExUnitProperties",
  stripity_stripe: "Stripe"
};
var TASKS = {
  dialyxir: "dialyzer",
  ecto_sql: "ecto.migrate ecto.migrations ecto.rollback ecto.load ecto.dump ecto.gen.migration",
  ex_doc: "docs",
  excoveralls: "coveralls",
  mix_audit: "deps.audit",
  mix_test_interactive: "test.interactive",
  mix_test_watch: "test.watch",
  phoenix: "phx phoenix",
  phoenix_swagger: "phx.swagger"
};
var ODD_MODULES = new Map(
  Object.entries(MODULES).map(([name, modules]) => [name, modules.split(/\s+/)])
);
var ODD_TASKS = new Map(
  Object.entries(TASKS).flatMap(([name, tasks]) => tasks.split(" ").map((task) => [task, name]))
);
var AFFIX = /^(?:ex|elixir)_|_(?:ex|elixir)$/;
var PackageOwners = class {
  /** `packages` are all that the project has, so that `Phoenix.HTML` is not taken for a module of `phoenix`. */
  constructor(packages) {
    this.packages = packages;
    this.odd = [...packages].flatMap((name) => (ODD_MODULES.get(name) ?? []).map((module2) => [module2, name]));
    this.clues = [
      ...[...packages].map((name) => ({ name, parts: name.replace(AFFIX, "").split("_") })),
      ...this.odd.map(([module2, name]) => ({ name, parts: module2.toLowerCase().split(".") }))
    ];
  }
  packages;
  owners = /* @__PURE__ */ new Map();
  cluesByWord = /* @__PURE__ */ new Map();
  odd;
  clues;
  /** Whether code with these capitalized words, or these atoms, may name a module of a package that passes. */
  mayName(words, passes) {
    let letters;
    for (const word of words) {
      const owner = this.ofModule(word);
      if (owner && passes(owner.name)) return true;
      for (const { name, parts } of word.startsWith(":") ? [] : this.cluesEndingIn(word)) {
        if (!passes(name)) continue;
        letters ??= [...words].join().toLowerCase();
        if (parts.every((part) => letters?.includes(part))) return true;
      }
    }
    return false;
  }
  cluesEndingIn(word) {
    return (0, import_shared_support_collections.remember)(
      this.cluesByWord,
      word,
      () => this.clues.filter(({ parts }) => word.toLowerCase().includes(parts.at(-1)))
    );
  }
  ofModule(module2) {
    return (0, import_shared_support_collections.remember)(this.owners, module2, () => {
      const claims = [...this.packages].flatMap((name) => claimOf(name, module2) ?? []);
      for (const [start, name] of this.odd) {
        const fits = module2 === start || module2.startsWith(`${start}${start.startsWith(":") ? "_" : "."}`);
        if (fits) claims.push({ name, isDoubtful: false, length: start.replace(/[.:_]/g, "").length });
      }
      const [best] = claims.sort((a, b) => b.length - a.length || Number(a.isDoubtful) - Number(b.isDoubtful));
      return best && (0, import_shared_elixir_mix_cut.comesWithElixir)(module2) && !module2.includes(".") ? void 0 : best;
    });
  }
  ofTask(task) {
    const words = task.replace(/^compile\./, "").split(".");
    const starts = words.map((_, index) => words.slice(0, words.length - index));
    const candidates = starts.flatMap((start) => [ODD_TASKS.get(start.join(".")), start.join("_")]);
    return candidates.find((name) => name !== void 0 && this.packages.has(name));
  }
};
function claimOf(name, module2) {
  const length = squeeze(name).length;
  if (module2.startsWith(":"))
    return `${module2}_`.startsWith(`:${name}_`) ? { name, length, isDoubtful: module2 !== `:${name}` } : void 0;
  const parts = module2.toLowerCase().split(".");
  const startsWith = (text) => parts.some((_, end) => parts.slice(0, end + 1).join("") === text);
  if (startsWith(squeeze(name))) return { name, length, isDoubtful: false };
  const bare = squeeze(name.replace(AFFIX, ""));
  if (startsWith(bare) && !(0, import_shared_elixir_mix_cut.comesWithElixir)(module2)) return { name, length: bare.length, isDoubtful: true };
  const skipsOne = parts.some((_, end) => end > 1 && parts[0] + parts.slice(2, end + 1).join("") === squeeze(name));
  if (skipsOne) return { name, length, isDoubtful: true };
  const isLastWord = name.endsWith(`_${parts[0]}`) && (parts[0]?.length ?? 0) > 4 && !(0, import_shared_elixir_mix_cut.comesWithElixir)(module2);
  return isLastWord ? { name, length: 0, isDoubtful: true } : void 0;
}
function squeeze(name) {
  return name.replaceAll("_", "").toLowerCase();
}
function whyNotChosen(ejected, user, path, entry = path) {
  const { project, app } = ejected;
  const lib = path.split("/")[1] ?? "";
  if (!project.libNames.has(lib) || !(0, import_shared_elixir_load_blank_lines.folderFiles)(project.snapshot, lib).includes(path))
    return `no rule ejects ${entry}. Add \`file: ${entry}\` to base_files, or to the files of a lib.`;
  if (lib !== app.id && !app.deps.lib.has(lib)) return howToGet(ejected, user, "lib", lib);
  const { key, filters: [filter] = [] } = (0, import_shared_eject_choose_files.folderFilter)(project, app, lib)(path) ?? {};
  const location = filter?.location ?? project.graph.rulesOf(lib)[0]?.lib.location;
  if (!key || !location)
    return `a rule with \`to\` takes ${path} from its place. \`uniform-eject explain\` tells which.`;
  if (key === "only") return `add ${path} to \`only\` of the lib "${lib}" at ${at(location)}.`;
  return `${path} is left out by \`${key}\` at ${at(location)}. Narrow that rule, or put this code in a uniform:remove fence.`;
}
function howToGet({ project, app }, { origin }, kind, dep) {
  const isApp = kind === "lib" && project.manifests.has(dep);
  const fence = `put this code in a uniform:${isApp ? "app" : kind}:${dep} fence`;
  if (isApp) return `it belongs to the app "${dep}". Move it to a lib, or ${fence}.`;
  const add = `add ${dep} to ${kind}_deps`;
  if (origin.lib !== void 0) {
    const location = project.graph.rulesOf(origin.lib)[0]?.lib.location;
    return `${add} of the lib "${origin.lib}" ${location ? `at ${at(location)}` : "in the Blueprint"}, or ${fence}.`;
  }
  const manifest = origin.by === "app" ? app.layers.at(-1)?.path : void 0;
  return manifest ? `${add} in ${manifest}.` : `${add} in the app's manifest, or ${fence}.`;
}
function at({ path, line }) {
  return (0, import_shared_support_problem.formatLocation)({ path, line });
}
var BasePackages = class {
  mix;
  lock;
  all;
  inProduction;
  owners;
  /** The files of the project's own Erlang modules, by the modules' names. */
  erlangSources;
  parents = /* @__PURE__ */ new Map();
  constructor(snapshot, reader) {
    const [mixExs, lock] = [snapshot.resolve(import_shared_elixir_mix_definitions.MIX_EXS), snapshot.resolve(import_shared_elixir_mix_cut.MIX_LOCK)];
    this.mix = mixExs && reader.parse(mixExs.blob).mix;
    this.lock = lock ? reader.lockEntries(lock.blob) : [];
    this.all = (0, import_shared_elixir_mix_cut.needsOf)(depsOf(this.mix), this.lock).names;
    this.inProduction = (0, import_shared_elixir_mix_cut.needsOf)(depsOf(this.mix, "production"), this.lock).names;
    this.owners = new PackageOwners(/* @__PURE__ */ new Set([...this.all, ...this.lock.map(({ name }) => name)]));
    const sources = snapshot.under("src").filter((path) => /\.[exy]rl$/.test(path));
    this.erlangSources = new Map(sources.map((path) => [`:${import_node_path2.posix.parse(path).name}`, path]));
  }
  /** The dep in `mix.exs` that brings a package: itself, if it is there. */
  depThatBrings(name) {
    return (0, import_shared_support_collections.remember)(this.parents, name, () => {
      const deps = depsOf(this.mix);
      if (deps.some((dep) => dep.name === name)) return name;
      return deps.find((dep) => (0, import_shared_elixir_mix_cut.needsOf)([dep], this.lock).names.has(name))?.name ?? name;
    });
  }
};
var AppPackages = class {
  constructor(modules) {
    this.modules = modules;
    const { ejected, rename } = modules;
    const base = modules.base.packages;
    const mixExs = ejected.files.get(import_shared_elixir_mix_definitions.MIX_EXS);
    this.base = base;
    this.mix = mixExs && modules.base.reader.parse(mixExs.blob).mix;
    if (base.erlangSources.size > 0) {
      const own = [...ejected.choice.keys()].filter((path) => /^src\/.*\.[exy]rl$/.test(path));
      for (const [module2, source] of base.erlangSources) this.absentErlang.set(rename(module2), source);
      for (const path of own) this.absentErlang.delete(`:${import_node_path2.posix.parse(path).name}`);
    }
    if (!this.mix) return;
    const { names, gaps } = (0, import_shared_elixir_mix_cut.needsOf)(depsOf(this.mix), base.lock);
    const inProduction = (0, import_shared_elixir_mix_cut.needsOf)(depsOf(this.mix, "production"), base.lock);
    const isKnown = gaps.length === 0 && !this.mix.project.obstacle;
    for (const name of base.all) {
      if (!names.has(name) && !names.has(rename(name))) this.absent.set(name, isKnown ? "surely" : "perhaps");
      else if (base.inProduction.has(name) && names.has(name) && !inProduction.names.has(name))
        this.absent.set(name, "in-production");
    }
  }
  modules;
  base;
  mix;
  absent = /* @__PURE__ */ new Map();
  /** The Base Project's Erlang sources that the app lacks, by their modules' names in the app. */
  absentErlang = /* @__PURE__ */ new Map();
  lacks(name) {
    return this.absent.has(name);
  }
  /** Whether code with these words or atoms may name something that the app lacks. */
  mayBeLackedBy(words) {
    for (const module2 of this.absentErlang.keys()) if (words.has(module2)) return true;
    return this.absent.size > 0 && this.base.owners.mayName(words, (name) => this.absent.has(name));
  }
  /**
   * What to say of code in the file `path` that needs a package, if the app lacks it. `need` leads up to the
   * package's name, and `consequence` is what would come of its being surely absent.
   */
  lackOf(name, path, need, consequence) {
    const absence = this.absent.get(name);
    if (!absence || absence === "in-production" && consequence !== "fails") return void 0;
    const dep = this.base.depThatBrings(name);
    const remedy = howToGet(this.modules.ejected, this.modules.fileAt(path), "mix", dep);
    const hint = dep === name ? remedy : `it comes with "${dep}": ${remedy}`;
    const what = `${need} the Mix dep "${name}", which the app ${ABSENCES[absence]}`;
    return { missing: name, what, consequence: absence === "surely" ? consequence : "said", hint };
  }
};
var ABSENCES = {
  surely: "does not get",
  perhaps: "does not get, unless a dep needs it that the lock does not describe",
  "in-production": "gets only through a dep that production leaves out"
};
function depsOf(mix, environment) {
  const deps = mix?.project.entries.flatMap((entry) => entry.deps) ?? [];
  return environment ? deps.filter(({ name }) => !mix?.settings.tools.has(name)) : deps;
}
var BaseModules = class {
  constructor({ snapshot, name }, reader) {
    this.reader = reader;
    this.compilation = reader.compilation(snapshot.resolve("mix.exs")?.blob);
    const paths = snapshot.paths.filter((path) => (0, import_shared_elixir_modules_compilation.isCompiledIn)(this.compilation.ever, path));
    snapshot.preload(paths);
    const files = /* @__PURE__ */ new Map();
    for (const path of paths) {
      const entry = snapshot.resolve(path);
      if (entry) files.set(path, entry.blob);
    }
    this.index = new ModuleIndex(files, reader);
    this.resolver = new Resolver(this.index);
    this.hosts = new TemplateHosts(this.index, this.resolver, reader);
    this.packages = new BasePackages(snapshot, reader);
    for (const [path, blob] of files) if (reader.scan(blob).mayLend) this.addLender(path, blob);
    const words = (0, import_shared_support_collections.unique)([...this.index.declarers.keys()].flatMap((declared) => declared.split(".")));
    this.renamedWords = words.filter((word) => word.includes(name.camel) || word.includes(name.underscore));
  }
  reader;
  compilation;
  index;
  resolver;
  hosts;
  packages;
  /** The `quote` blocks that may give aliases or imports to other modules, by file. */
  lenders = /* @__PURE__ */ new Map();
  /** For each alias that one of them gives, the words of the modules that it may stand for. */
  lentWords = /* @__PURE__ */ new Map();
  /** The parts of module names that renaming changes. */
  renamedWords;
  addLender(path, blob) {
    const quotes = this.reader.parse(blob).outline?.quotes ?? [];
    this.lenders.set(path, quotes);
    for (const directive of quotes.flatMap(({ directives }) => directives)) {
      const module2 = this.resolver.moduleOf(directive);
      if (module2 && directive.kind === "alias")
        (0, import_shared_support_collections.remember)(this.lentWords, directive.as, () => []).push(...module2.split("."));
    }
  }
  /** Undoes an app's renaming: gives all that a module's name, or a word of it, may have been before. */
  originalNames(rename) {
    const originals = /* @__PURE__ */ new Map();
    for (const word of this.renamedWords) (0, import_shared_support_collections.remember)(originals, rename(word), () => []).push(word);
    const before = (name) => {
      const dot = name.indexOf(".");
      if (dot === -1) return [name, ...originals.get(name) ?? []];
      return before(name.slice(0, dot)).flatMap((head) => before(name.slice(dot + 1)).map((rest) => `${head}.${rest}`));
    };
    return before;
  }
};
var CONSEQUENCES = {
  fails: "",
  "may-fail": ": it may not compile",
  named: ": it compiles, but may fail when it runs",
  "not-compiled": ": it fails when this file is loaded or run",
  differs: ": it compiles without that, but may behave differently",
  /** The finding's own words say what comes of it. */
  said: ""
};
function reportLacks(ejected, path, lacks, report) {
  if (lacks.length === 0) return;
  const map = new import_shared_kind_broken_syntax.SourceMap(ejected, path);
  const failing = new Set(lacks.filter(({ consequence }) => consequence === "fails").map(({ missing }) => missing));
  const seen = /* @__PURE__ */ new Set();
  for (const { line, written, missing, what, consequence, hint } of lacks) {
    const key = `${line} ${missing}`;
    const isMild = consequence !== "fails" && consequence !== "may-fail";
    if (seen.has(key) || isMild && failing.has(missing)) continue;
    seen.add(key);
    const { location, rule } = map.trace(line, written);
    const subject = rule ? `${rule}, in ${map.file.source},` : "this code";
    const message = `${subject} ${what}${CONSEQUENCES[consequence]}`;
    report.add(consequence === "fails" ? "error" : "warning", { message, location, hint });
  }
}
var HINT = "move that out of its fence, or put this code in the same one.";
function lostNames(code, modules) {
  const { source } = modules.fileAt(code.path);
  const { reader } = modules.base;
  const entry = modules.ejected.project.snapshot.resolve(source);
  const isComparable = entry && (0, import_shared_elixir_modules_compilation.templateKindOf)(source) === (0, import_shared_elixir_modules_compilation.templateKindOf)(code.path);
  const outline = isComparable && reader.outline(entry.blob, source);
  if (!outline) return [];
  const original = { outline, host: code.host?.original.definition };
  return [...lostAliases(code, original, modules), ...lostImports(code, original, modules)];
}
function lostAliases(code, { outline, host }, modules) {
  const meanings = /* @__PURE__ */ new Map();
  const spelledOut = /* @__PURE__ */ new Set();
  for (const use of modules.base.resolver.usesIn(outline, host)) {
    if (use.written === use.module) spelledOut.add(modules.rename(use.written));
    else meanings.set(modules.rename(use.written), use);
  }
  return modules.usesIn(code).flatMap((use) => {
    const { line, written, module: module2 } = use;
    const meant = written === module2 && !spelledOut.has(written) ? meanings.get(written) : void 0;
    if (!meant || (0, import_shared_elixir_mix_cut.mayComeFromOutside)(module2, modules.ejected.app.packageDeps)) return [];
    if (modules.index.definitionsOf(module2).length > 0 || modules.isSettledElsewhere(use, code)) return [];
    const what = `uses ${meant.module} by a short name whose alias or definition is cut`;
    const consequence = modules.consequenceOf(use, code, meant.isDoubtful);
    return [{ line, written, missing: module2, what, consequence, hint: HINT }];
  });
}
function lostImports(code, original, modules) {
  const { resolver, base, rename } = modules;
  const imported = new Map(
    original.outline.bareCalls.flatMap((call) => {
      const from = base.resolver.importOf(call, original.host);
      return from ? [[rename(call.function), { call, from }]] : [];
    })
  );
  const host = modules.hostOf(code);
  return (base.reader.outline(code.blob, code.path)?.bareCalls ?? []).flatMap((call) => {
    const was = imported.get(call.function);
    if (!was || resolver.importOf(call, host) || host?.functions?.has(call.function)) return [];
    const before = base.resolver.importsAt(was.call, original.host).map(({ module: module2 }) => rename(module2));
    const isDoubtful = before.includes("Kernel") || resolver.importsAt(call, host).some(({ module: module2 }) => !before.includes(module2));
    const what = `calls ${was.from.module}.${was.call.function}, whose import or definition is cut`;
    const consequence = modules.consequenceOf(call, code, isDoubtful || was.from.isDoubtful);
    return [{ line: call.line, written: call.written, missing: call.function, what, consequence, hint: HINT }];
  });
}
var LOADED = /^(?:mix|config\/(?:config|dev))\.exs$/;
function missingFiles(code, modules, packages) {
  const { path, blob } = code;
  const { project, app } = modules.ejected;
  const { reader } = modules.base;
  if (!reader.scan(blob).mayReadFiles) return [];
  const { source } = modules.fileAt(path);
  const original = project.snapshot.resolve(source);
  const before = original ? reader.reads(original.blob, source) : [];
  if (before.length === 0 && !modules.isEdited(path)) return [];
  const after = reader.reads(blob, path);
  return after.flatMap((read, index) => {
    const consequence = consequenceOf(read, path, modules);
    const dep = read.app ?? /^deps\/(\w+)/.exec(read.path)?.[1];
    const isOwn = dep === void 0 || dep === (packages.mix?.project.name ?? app.id);
    const verb = read.need === "named" ? "names" : "reads";
    const earlier = before.length === after.length ? before.slice(index, index + 1) : before.filter(isLike(read));
    const lack = !isOwn ? packages.lackOf(dep, path, `${verb} a file of`, consequence) : read.path.startsWith("../") || read.path === ".." ? outside(read, consequence) : missingPath(code, modules, (0, import_shared_elixir_modules_compilation.patternOf)(read), verb, consequence, earlier.map(import_shared_elixir_modules_compilation.patternOf));
    return lack ? [{ ...lack, line: read.line }] : [];
  });
  function isLike(read) {
    return (other) => import_node_path3.posix.basename(modules.rename(other.path)) === import_node_path3.posix.basename(read.path);
  }
}
function missingPath(code, modules, wanted, need, consequence, originals = []) {
  const { ejected } = modules;
  const { project, app, choice } = ejected;
  const path = import_node_path3.posix.join(wanted, ".").replace(/\/$/, "");
  if (choice.has(path)) return void 0;
  const matches = (0, import_shared_elixir_modules_compilation.isGlob)(path) ? (0, import_shared_project_globs.globTest)(path) : (other) => other.startsWith(`${path}/`);
  for (const other of choice.keys()) if (matches(other) || path.startsWith(`${other}/`)) return void 0;
  const preserved = new import_shared_support_problem.ErrorCollector().attempt(() => project.blueprint.preserve(app)) ?? [];
  if ((0, import_shared_project_preserve.preservedBy)(preserved)(path)) return void 0;
  const unrenamed = path.replaceAll(app.id, project.name.underscore);
  const original = [...originals, path, unrenamed].find((candidate) => (0, import_shared_elixir_modules_compilation.filesAt)(project.snapshot, candidate).length > 0);
  if (original === void 0) return void 0;
  const sources = (0, import_shared_elixir_modules_compilation.filesAt)(project.snapshot, original);
  const [moved, file] = [...choice].find(([, { source }]) => sources.includes(source)) ?? [];
  if (file) {
    const hint2 = `${file.source} is ejected to ${moved}. Change where it goes, or the path here.`;
    return { missing: path, what: `${need} ${path}, where the app has nothing`, consequence, hint: hint2 };
  }
  const entry = (0, import_shared_elixir_modules_compilation.isGlob)(original) || sources[0] === original ? original : `${original}/**`;
  const hint = whyNotChosen(ejected, modules.fileAt(code.path), sources[0], entry);
  return { missing: path, what: `${need} ${original}, which the app does not get`, consequence, hint };
}
function outside({ path, need }, consequence) {
  const hint = "an app has only its own repository. Move that into the Base Project, or take this code out.";
  return need === "required" ? { missing: path, what: `needs ${path}, which is outside the app`, consequence, hint } : void 0;
}
function consequenceOf({ timing, need, path: wanted }, path, modules) {
  const isBuilt = modules.isCompiled(path) || LOADED.test(path);
  if (need === "optional" || need === "required" && (0, import_shared_elixir_modules_compilation.isGlob)(wanted) && timing !== "running")
    return isBuilt ? "differs" : "said";
  if (need === "named") return "said";
  if (timing === "running") return "named";
  if (!isBuilt) return "not-compiled";
  return timing === "compiling" ? "fails" : "may-fail";
}
function remedyFor(ejected, modules, user, missing) {
  const chosen = [...ejected.choice];
  const [path, file] = chosen.find(([, { source }]) => source === missing.path) ?? [];
  if (path !== void 0 && file) {
    if (!(0, import_shared_elixir_modules_compilation.isCompiledIn)(modules.compilation.ever, path))
      return `${missing.path} is ejected to ${path}, which Mix does not compile. Change its \`to\` or \`target_path\`.`;
    const copy = [user, file].find(import_shared_eject_choose_files.isVerbatim);
    if (copy?.origin.rule && modules.rename(missing.module) !== missing.module)
      return `${copy.source} is copied without renaming (${at(copy.origin.rule.location)}). Eject it with \`file\` instead.`;
    return whyCut(ejected, path, missing);
  }
  const hides = ({ replaces }) => !!replaces && (replaces.source === missing.path || hides(replaces));
  const replacement = chosen.find(([, candidate]) => hides(candidate))?.[1];
  if (replacement) return `${replacement.source} takes the place of ${missing.path}. Define the module there too.`;
  return whyNotChosen(ejected, user, missing.path);
}
function whyCut(ejected, pathInApp, { path, line }) {
  const draft = ejected.files.has(pathInApp) ? ejected.draftOf(pathInApp) : void 0;
  const removal = draft && (0, import_shared_eject_choose_files.removalOf)(draft, line);
  if (removal?.edit.fence === void 0) {
    const steps = removal?.draft.editor?.name ?? ejected.files.get(pathInApp)?.steps?.join(", ");
    return `it is defined at ${path}:${line}, and lost through one of: ${steps ?? ""}.`;
  }
  return `the fence ${removal.edit.fence} at ${at((0, import_shared_eject_choose_files.placeOfEdit)(removal.draft, removal.edit))} cuts its definition. Move that fence, or put this code in the same one.`;
}
function missingModules(code, modules, packages) {
  const { ejected, base } = modules;
  const file = modules.fileAt(code.path);
  const remedies = /* @__PURE__ */ new Map();
  const ofProject = (use) => {
    const definition = modules.lackedDefinition(use.module, code.host?.path ?? code.path);
    if (!definition) return void 0;
    const isCertain = !definition.isConditional && (0, import_shared_elixir_modules_compilation.isCompiledIn)(base.compilation.always, definition.path);
    return {
      missing: use.module,
      what: `uses ${definition.module}, which the app does not get`,
      consequence: modules.consequenceOf(use, code, !isCertain),
      hint: (0, import_shared_support_collections.remember)(remedies, use.module, () => remedyFor(ejected, modules, file, definition))
    };
  };
  const ofErlang = (use) => {
    const source = packages.absentErlang.get(use.module);
    if (source === void 0) return void 0;
    const what = `uses the module in ${source}, which the app does not get`;
    return {
      missing: source,
      what,
      consequence: modules.consequenceOf(use, code),
      hint: whyNotChosen(ejected, file, source)
    };
  };
  const ofPackage = (use) => {
    const owner = packages.base.owners.ofModule(use.module);
    if (!owner || !packages.lacks(owner.name) || modules.index.definitionsOf(use.module).length > 0) return void 0;
    const need = `uses ${use.module}, ${owner.isDoubtful ? "which seems to be of" : "of"}`;
    const lack = packages.lackOf(owner.name, code.path, need, modules.consequenceOf(use, code, owner.isDoubtful));
    return lack && { ...lack, missing: use.module };
  };
  return modules.usesIn(code).flatMap((use) => {
    const lack = ofProject(use) ?? ofErlang(use) ?? ofPackage(use);
    return lack && !modules.isSettledElsewhere(use, code) ? [{ ...lack, line: use.line, written: use.written }] : [];
  });
}
var PATH_IN_STEP = /^run (?:-\S+ )*([\w./-]+\.exs?)(?: |$)|^cmd --cd ([\w./-]+) /;
var UMBRELLA_HINT = "an app is a Mix project by itself. Take this out with a uniform:remove fence or a `modify` rule, and bring the code in as a lib or as a dep from Hex or git.";
function missingByName(code, modules, packages) {
  const names = new Names(code, modules, packages);
  const { reader } = modules.base;
  const lacks = findAt(reader.outline(code.blob, code.path)?.mentions, (mention) => names.mentioned(mention));
  if (code.path === import_shared_elixir_mix_definitions.MIX_EXS && packages.mix) return [...lacks, ...names.inSettings(packages.mix.settings)];
  if (!`/${code.path}`.endsWith("/.formatter.exs")) return lacks;
  const imports = findAt(
    reader.formatterDeps(code.blob),
    ({ value }) => packages.lackOf(value, code.path, "stops `mix format`, since it imports from", "said")
  );
  return [...lacks, ...imports];
}
function findAt(items = [], find) {
  return items.flatMap((item) => {
    const lack = find(item);
    return lack ? [{ ...lack, line: item.line }] : [];
  });
}
var Names = class {
  constructor(code, modules, packages) {
    this.code = code;
    this.modules = modules;
    this.packages = packages;
  }
  code;
  modules;
  packages;
  mentioned({ kind, name }) {
    if (kind === "task") return this.task(name, `runs the task "${name}"`, "said");
    const [need, consequence] = kind === "configured" ? ["configures", "said"] : ["needs", "named"];
    return this.packages.lackOf(name, this.code.path, need, consequence);
  }
  inSettings({ applications, compilers, steps, paths, siblings }) {
    return [
      ...findAt(
        applications,
        ({ key, value }) => this.packages.lackOf(value, import_shared_elixir_mix_definitions.MIX_EXS, key === "releases" ? "puts in a release" : `lists in ${key}`, "fails")
      ),
      ...findAt(compilers, ({ value }) => this.task(`compile.${value}`, `runs the compiler :${value}`, "fails")),
      ...findAt(steps, (step) => this.step(step)),
      ...findAt(paths, (setting) => this.path(setting)),
      ...findAt(siblings, ({ value }) => ({
        missing: value,
        what: `depends on "${value}" in an umbrella, which the app is no part of`,
        consequence: "fails",
        hint: UMBRELLA_HINT
      }))
    ];
  }
  step({ value, alias }) {
    const consequence = alias === "compile" ? "fails" : "said";
    const need = `gives the alias "${alias}"`;
    const [, script, folder] = PATH_IN_STEP.exec(value) ?? [];
    const path = script ?? folder;
    if (path !== void 0) return missingPath(this.code, this.modules, path, `${need} the path`, consequence);
    const [task = ""] = value.trim().split(" ");
    if (task === alias) return this.realTask(task, `${need} the task "${task}"`, consequence);
    return this.task(task, `${need} the task "${task}"`, consequence);
  }
  task(name, need, consequence) {
    const { mix, base } = this.packages;
    if (mix?.settings.aliases.has(name)) return void 0;
    const real = this.realTask(name, need, consequence);
    const isKnown = real || base.owners.ofTask(name) || /^(?:test|compile|format|release|run|deps\..*)$/.test(name);
    if (isKnown || !base.mix?.settings.aliases.has(name)) return real;
    const hint = "move that alias out of its fence, or put this code in the same one.";
    return { missing: name, what: `${need}, an alias that is cut`, consequence, hint };
  }
  realTask(name, need, consequence) {
    const { modules, code } = this;
    const module2 = ["Mix", "Tasks", ...name.split(".").map((part) => (0, import_shared_project_names.spell)(part).camel)].join(".");
    const definition = modules.lackedDefinition(module2, code.path);
    if (definition) {
      const hint = remedyFor(modules.ejected, modules, modules.fileAt(code.path), definition);
      return { missing: module2, what: `${need}, but the app does not get ${definition.module}`, consequence, hint };
    }
    const owner = this.packages.base.owners.ofTask(name);
    if (owner === void 0 || modules.index.definitionsOf(module2).length > 0) return void 0;
    return this.packages.lackOf(owner, code.path, `${need}, of`, consequence);
  }
  path({ key, value }) {
    const isNeeded = key === "config_path" || key === "apps_path";
    if (!/^\.\.(?:\/|$)/.test(value))
      return missingPath(this.code, this.modules, value, `sets ${key} to`, isNeeded ? "fails" : "said");
    return {
      missing: value,
      what: `sets ${key} to ${value}, which is outside the app`,
      consequence: isNeeded ? "fails" : "said",
      hint: UMBRELLA_HINT
    };
  }
};
var Suspects = class {
  constructor(modules, packages) {
    this.modules = modules;
    this.packages = packages;
    const { base, index, resolver, rename } = modules;
    const unedited = /* @__PURE__ */ new Set();
    const after = /* @__PURE__ */ new Map();
    for (const [path, blob] of index.files) {
      const { source } = modules.fileAt(path);
      if (!modules.isEdited(path) && base.index.files.has(source)) unedited.add(source);
      else if (base.reader.scan(blob).mayLend)
        addLent(after, base.reader.parse(blob).outline?.quotes ?? [], resolver, (key) => key);
    }
    const before = /* @__PURE__ */ new Map();
    for (const [source, quotes] of base.lenders) {
      const kept = quotes.filter(({ module: module2 = "" }) => index.pathsThatMayDefine(rename(module2)).length > 0);
      if (!unedited.has(source)) addLent(before, kept, base.resolver, rename);
      for (const directive of kept.flatMap(({ directives }) => directives))
        if (this.leadsToLack(directive)) this.suspect(directive, base.resolver);
    }
    for (const [key, directive] of before) if (!after.has(key)) this.suspect(directive, base.resolver);
    for (const [key, directive] of after) if (!before.has(key)) this.suspect(directive, resolver);
  }
  modules;
  packages;
  /** The aliases that a `use` gives otherwise than in the Base Project. */
  changedAliases = /* @__PURE__ */ new Set();
  /** The functions that a `use` imports otherwise, or from a module that the app may lack. */
  changedFunctions = /* @__PURE__ */ new Set();
  /** Whether the code may name a module or a package that the app lacks. */
  mayLack(code) {
    const { base, originalNames } = this.modules;
    if ((0, import_shared_eject_choose_files.isVerbatim)(this.modules.fileAt(code.path)) || this.meetsChangedLoan(code)) return true;
    const scans = this.scansOf(code);
    const written = scans.flatMap(({ words: words2 }) => [...words2].flatMap(originalNames));
    const words = /* @__PURE__ */ new Set([...written, ...written.flatMap((word) => base.lentWords.get(word) ?? [])]);
    return base.index.declarationsAmong(words).some((name) => this.modules.mayLack(name)) || [words, ...scans.map(({ atoms }) => atoms)].some((names) => this.packages.mayBeLackedBy(names)) || (scans[0]?.mayRunTasks ?? false);
  }
  mayHaveLostNames(code) {
    return [code, code.host].some((file) => file && this.modules.isEdited(file.path)) || this.meetsChangedLoan(code);
  }
  scansOf({ blob, host }) {
    const { base, index } = this.modules;
    return [blob, ...host ? [index.files.get(host.path)] : []].map((file) => base.reader.scan(file));
  }
  meetsChangedLoan(code) {
    const { changedAliases, changedFunctions } = this;
    if (changedAliases.size > 0 && this.scansOf(code).some(({ words }) => [...changedAliases].some((as) => words.has(as))))
      return true;
    return changedFunctions.size > 0 && !!(0, import_shared_elixir_modules_compilation.textOf)(code.blob).match(/\w+[?!]?/g)?.some((word) => changedFunctions.has(word));
  }
  leadsToLack(directive) {
    const module2 = directive.kind === "alias" ? void 0 : this.modules.base.resolver.moduleOf(directive);
    return module2 !== void 0 && (0, import_shared_elixir_modules_forms.declarationsOf)(module2).some((name) => this.modules.mayLack(name));
  }
  suspect(directive, resolver) {
    const { rename } = this.modules;
    const module2 = resolver.moduleOf(directive) ?? "";
    const loan = directive.kind === "use" ? resolver.loanOf(module2, directive.option) : void 0;
    for (const as of directive.kind === "alias" ? [directive.as] : loan?.aliases.keys() ?? [])
      this.changedAliases.add(rename(as));
    for (const imported of directive.kind === "import" ? [{ ...directive, module: module2 }] : loan?.imports ?? [])
      for (const name of imported.only ?? resolver.definitionOf(imported.module)?.functions?.keys() ?? [])
        this.changedFunctions.add(rename(name.replace(/\/\d+$/, "")));
  }
};
function addLent(lent, quotes, resolver, rename) {
  for (const { module: module2, by, directives } of quotes) {
    for (const directive of directives) {
      const { before: _, target: __, ...details } = directive;
      const modules = [module2, resolver.moduleOf(directive)].map((name) => rename(name ?? ""));
      lent.set(JSON.stringify([modules, by.map(({ option }) => option), details]), directive);
    }
  }
}
var COMPILE = "compile the ejected app to check it.";
function unreadFile({ path, blob }, modules, isSuspect) {
  const { reader } = modules.base;
  const scan = reader.scan(blob);
  const location = { path: modules.fileAt(path).source };
  const original = modules.ejected.project.snapshot.resolve(location.path)?.blob;
  const because = (cause) => `this file is not checked, because ${cause}`;
  if (scan.isEmpty && blob.size > 0) {
    return { message: because("it is binary or too large"), location, hint: COMPILE };
  }
  if (reader.halfRead.size > 0 && [blob, original].some((one) => one && reader.halfRead.has(one.id))) {
    return {
      message: "not all the paths that this file reads are checked, because it has too many",
      location,
      hint: COMPILE
    };
  }
  const isWanted = isSuspect || scan.mayReadFiles || scan.mayLend;
  if (!isWanted || reader.outline(blob, path)) return void 0;
  const { fault, isTooLarge } = (0, import_shared_elixir_modules_compilation.templateKindOf)(path) ? {} : reader.parse(blob);
  if (!fault || isTooLarge) {
    return {
      message: because("it is too large or too deeply nested for the parser"),
      location,
      hint: `split it, or ${COMPILE}`
    };
  }
  return {
    message: because(`it does not parse: ${fault.cause}`),
    location: new import_shared_kind_broken_syntax.SourceMap(modules.ejected, path).trace(fault.line).location,
    hint: `correct the syntax. If Elixir accepts it, ${COMPILE}`
  };
}
var bases = /* @__PURE__ */ new WeakMap();
async function checkElixir(ejected, report) {
  const parser = await (0, import_shared_elixir_parser.loadElixirParser)();
  const base = (0, import_shared_support_collections.remember)(bases, ejected.project, () => new BaseModules(ejected.project, new import_shared_elixir_modules_compilation.ElixirReader(parser)));
  const modules = new AppModules(ejected, base);
  const packages = new AppPackages(modules);
  const suspects = new Suspects(modules, packages);
  const entries = [...ejected.files].filter(([path, entry]) => holdsCode(path) && (0, import_shared_git_blob.isRegularFile)(entry));
  ejected.project.snapshot.preload(entries.map(([path]) => modules.fileAt(path).source));
  for (const [path, { blob }] of entries) {
    const broken = (0, import_shared_elixir_modules_forms.isElixirPath)(path) && (0, import_shared_kind_broken_syntax.brokenSyntax)(ejected, path, grammarOf(base.reader));
    if (broken) {
      report.add("error", broken);
      continue;
    }
    const lacks = modules.codeAt(path, blob).flatMap((code) => {
      const mayLack = suspects.mayLack(code);
      const mayHaveLostNames = suspects.mayHaveLostNames(code);
      const found = [
        ...mayLack ? missingModules(code, modules, packages) : [],
        ...mayLack || path === "mix.exs" ? missingByName(code, modules, packages) : [],
        ...mayHaveLostNames ? lostNames(code, modules) : [],
        ...(0, import_shared_elixir_modules_forms.isElixirPath)(path) ? missingFiles(code, modules, packages) : []
      ];
      const unread = unreadFile(code, modules, mayLack || mayHaveLostNames);
      if (unread) report.warn(unread);
      return found;
    });
    reportLacks(ejected, path, lacks, report);
  }
  reportTwinModules(ejected, modules, report);
}
function holdsCode(path) {
  return ((0, import_shared_elixir_modules_forms.isElixirPath)(path) || (0, import_shared_elixir_modules_compilation.templateKindOf)(path) !== void 0) && !path.startsWith("priv/templates/");
}
function reportTwinModules(ejected, modules, report) {
  for (const [name, paths] of modules.index.declarers) {
    if (paths.length < 2 || !name.includes(ejected.app.name.camel)) continue;
    const [first, ...others] = modules.index.definitionsOf(name).filter(({ path, isConditional }) => !isConditional && modules.isCompiled(path) && ejected.files.has(path));
    const twin = others.find(({ path }) => path !== first?.path);
    if (!first || !twin) continue;
    const { source } = ejected.choice.get(first.path);
    report.add("error", {
      message: `once ejected, both this file and ${source} define ${name}`,
      location: new import_shared_kind_broken_syntax.SourceMap(ejected, twin.path).trace(twin.line, name).location,
      hint: "give one of the modules another name, or leave one of the files out."
    });
  }
}
function grammarOf(reader) {
  return {
    name: "Elixir",
    ends: "`end`s",
    faultIn: (blob) => reader.parse(blob).fault,
    parses: (text) => reader.parses(text)
  };
}
module.exports = { ...module.exports };
