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
  commentsIn: () => commentsIn
});
module.exports = __toCommonJS(stdin_exports);
var import_node_path = require("node:path");
var file_kinds_default = {
  extensions: {
    hash: "._coffee|.adp|.al|.apacheconf|.auk|.awk|.bash|.bats|.builder|.bzl|.caddyfile|.cgi|.cjsx|.cmake|.cmake.in|.coffee|.coffee.erb|.command|.containerfile|.cr|.d|.dockerfile|.env|.eye|.feature|.fish|.gawk|.gemspec|.gitignore|.god|.gql|.graphql|.graphqls|.gyp|.gypi|.iced|.jbuilder|.jl|.just|.ksh|.lmi|.mak|.make|.makefile|.mawk|.mir|.mk|.mkfile|.module.bazel|.mspec|.nawk|.nginx|.nginxconf|.nim|.nim.cfg|.nimble|.nimrod|.nims|.nu|.pacscript|.perl|.ph|.pl|.plx|.pm|.po|.podspec|.pot|.prawn|.ps1|.psd1|.psgi|.psm1|.py|.py3|.pyde|.pyi|.pyp|.pyt|.pyw|.r|.rabl|.rake|.rb|.rbi|.rbuild|.rbw|.rbx|.rd|.reek|.rhistory|.rpy|.rsx|.ru|.ruby|.rviz|.sbatch|.sdc|.sh|.sh.in|.slurm|.spec|.star|.story|.sublime-syntax|.syntax|.t|.tac|.tcl|.tcl.in|.thor|.tm|.tmux|.toml|.toml.example|.tool|.trigger|.vhost|.vpy|.watchr|.wsgi|.xdc|.xpy|.yaml|.yaml-tmlanguage|.yaml.sed|.yml|.yml.mysql|.zsh|.zsh-theme",
    "slashes block jsx html": "._js|.bones|.cjs|.cts|.es6|.frag|.gs|.jake|.javascript|.js|.jsb|.jscad|.jsfl|.jslib|.jsm|.jspre|.jss|.jsx|.mjs|.mts|.njs|.pac|.sjs|.ssjs|.ts|.tsx|.xsjs|.xsjslib",
    html: ".adml|.admx|.ant|.axaml|.axml|.builds|.ccproj|.ccxml|.clixml|.cproject|.cscfg|.csdef|.csl|.csproj|.ct|.depproj|.dita|.ditamap|.ditaval|.dll.config|.dotsettings|.filters|.fsproj|.fxml|.glade|.gml|.gmx|.gpx|.grxml|.gst|.hzp|.icls|.iml|.ivy|.jelly|.jsproj|.kml|.launch|.livemd|.markdown|.md|.mdown|.mdpolicy|.mdwn|.meta4|.mjml|.mkd|.mkdn|.mkdown|.mm|.mod|.mojo|.mxml|.natvis|.ncl|.ndproj|.nproj|.nuspec|.odd|.osm|.pkgproj|.proj|.props|.ps1xml|.psc1|.pt|.pubxml|.qhelp|.rbxmx|.rdf|.res|.resx|.ronn|.rss|.scd|.sch|.scxml|.sfproj|.shproj|.slnx|.srdf|.storyboard|.sublime-snippet|.sw|.targets|.tml|.typ|.ui|.urdf|.ux|.vbproj|.vcxproj|.vsixmanifest|.vssettings|.vstemplate|.vxml|.wixproj|.workbook|.wsb|.wsdl|.wsf|.wxi|.wxl|.wxs|.x3d|.xacro|.xaml|.xib|.xlf|.xliff|.xmi|.xml|.xml.dist|.xmp|.xproj|.xsd|.xspec|.xul|.zcml",
    percent: ".app|.app.src|.aux|.bbx|.cbx|.cls|.dtx|.erl|.escript|.hrl|.ins|.lbx|.ltx|.mkii|.mkiv|.mkvi|.sty|.tex|.toc|.xrl|.yrl",
    "html slashes block jsx": ".astro",
    "hash slashes block": ".aw|.cake|.ctp|.hcl|.nomad|.php|.php3|.php4|.php5|.phps|.phpt|.tf|.tfvars|.tofu",
    batch: ".bat|.cmd",
    semicolon: ".bb|.boot|.cl2|.clj|.cljc|.cljs|.cljs.hl|.cljscm|.cljx|.el|.eld|.emacs|.emacs.desktop|.hic",
    "dashes block": ".bdy|.ddl|.fnc|.mysql|.pck|.pgsql|.pkb|.pks|.plb|.pls|.plsql|.prc|.spc|.sql|.tab|.tpb|.tps|.trg|.udf|.viw|.vw",
    "slashes block": ".c|.c++|.cats|.cc|.code-snippets|.code-workspace|.cp|.cpp|.cppm|.cs|.cs.pp|.csx|.cxx|.dart|.gleam|.go|.gradle|.groovy|.grt|.gtpl|.gvy|.h|.h++|.h.in|.hh|.hpp|.hujson|.hxx|.idc|.inl|.ino|.ipp|.ixx|.jav|.java|.jsh|.json5|.jsonc|.jsonnet|.kojo|.kt|.ktm|.kts|.less|.libsonnet|.linq|.m|.mill|.prisma|.proto|.re|.rs.in|.sass|.sbt|.sc|.scala|.scss|.sol|.styl|.sublime-build|.sublime-color-scheme|.sublime-commands|.sublime-completions|.sublime-keymap|.sublime-macro|.sublime-menu|.sublime-mousemap|.sublime-project|.sublime-settings|.sublime-theme|.sublime-workspace|.sublime_metrics|.sublime_session|.swift|.tcc|.tpp|.tsconfig.json|.txx|.zig|.zig.zon",
    "hash semicolon": ".cfg|.cnf|.container|.dof|.editorconfig|.frm|.gitconfig|.ini|.lektorproject|.mount|.network|.prefs|.pro|.properties|.service|.socket|.target|.timer|.url",
    block: ".css|.pcss|.postcss",
    "html slashes block eexOld": ".ect|.ejs|.ejs.t|.erb|.erb.deface|.jst|.rhtml",
    dashes: ".elm|.hs|.hs-boot|.hsc|.lua|.nse|.p8|.pd_lua|.rbxs|.rockspec|.wlua",
    "slashes block jsx html percent": ".es",
    "hash html slashes block eex eexOld": ".ex|.exs",
    "hash slashes block dashes": ".fcgi",
    "html slashes block handlebars": ".handlebars|.hbs|.mustache",
    "html slashes block eex eexOld": ".heex|.html.eex|.leex",
    "html slashes block": ".hta|.htm|.html|.html.hl|.svelte|.svg|.vue|.xht|.xhtml",
    "hash slashes block dashes html": ".inc",
    "html slashes block jinja": ".j2|.jinja|.jinja2|.njk|.twig",
    "html jsx": ".mdx",
    "hash block": ".nix",
    "hash html": ".pluginspec",
    "slashes block html": ".rs",
    "hash slashes block html": ".workflow"
  },
  filenames: {
    semicolon: ".abbrev_defs|.emacs|.emacs.desktop|.gnus|.spacemacs|.viper|_emacs|abbrev_defs|cask|eask|project.ede|riemann.config",
    hash: ".agignore|.aiexclude|.aiignore|.atomignore|.babelignore|.bash_aliases|.bash_functions|.bash_history|.bash_logout|.bash_profile|.bashrc|.browserslistrc|.bzrignore|.ckignore|.clang-format|.clang-format-ignore|.clang-tidy|.clangd|.coffeelintignore|.cshrc|.cursorignore|.cvsignore|.dockerignore|.easignore|.eleventyignore|.elpaignore|.env|.env.ci|.env.dev|.env.development|.env.development.local|.env.example|.env.local|.env.prod|.env.production|.env.sample|.env.staging|.env.template|.env.test|.env.testing|.envrc|.eslint-ignore|.eslintignore|.flaskenv|.gclient|.gemrc|.gitattributes|.gitignore|.htaccess|.ignore|.irbrc|.justfile|.kshrc|.latexmkrc|.login|.markdownlintignore|.nodemonignore|.npmignore|.nvmrc|.nxignore|.prettierignore|.profile|.pryrc|.rapp.history|.releaserc|.rgignore|.rhistory|.rprofile|.simplecov|.stow-local-ignore|.stylelintignore|.tmux.conf|.tool-versions|.vercelignore|.vscodeignore|.xinitrc|.xsession|.yarnrc|.zlogin|.zlogout|.zprofile|.zshenv|.zshrc|9fs|ack|apache2.conf|apkbuild|appraisals|bash_aliases|bash_logout|bash_profile|bashrc|berksfile|brewfile|browserslist|bsdmakefile|buck|build|build.bazel|buildfile|caddyfile|cakefile|capfile|cargo.lock|cargo.toml.orig|citation.cff|cmakelists.txt|codeowners|containerfile|cpanfile|cshrc|dangerfile|deliverfile|deps|dev-requirements.txt|dockerfile|earthfile|expr-dist|fastfile|gemfile|gitignore-global|gitignore_global|glide.lock|gnumakefile|gopkg.lock|gradlew|guardfile|haproxy.cfg|httpd.conf|jarfile|justfile|kbuild|kshrc|latexmkrc|login|makefile|makefile.am|makefile.boot|makefile.frag|makefile.in|makefile.inc|makefile.pc|makefile.pl|makefile.sco|makefile.wat|man|mavenfile|mise.local.lock|mise.lock|mkfile|module.bazel|mvnw|nginx.conf|nim.cfg|owh|pdm.lock|pipfile|pixi.lock|pkgbuild|podfile|poetry.lock|procfile|profile|puppetfile|rakefile|remote.vm.args|requirements-dev.txt|requirements.lock.txt|requirements.txt|rexfile|robots.txt|sconscript|sconstruct|snapfile|ssh-config|ssh_config|sshconfig|sshconfig.snip|sshd-config|sshd_config|starfield|steepfile|thorfile|tiltfile|tmux.conf|uv.lock|vagrantfile|vm.args|workspace|workspace.bazel|workspace.bzlmod|wscript|xinitrc|xsession|yarn.lock|zlogin|zlogout|zprofile|zshenv|zshrc",
    "slashes block": ".babelrc|.devcontainer.json|.eslintrc.json|.jscsrc|.jshintrc|.jslintrc|.oxlintrc.json|.swcrc|api-extractor.json|devcontainer.json|go.mod|jenkinsfile|jsconfig.json|language-configuration.json|tsconfig.json|tslint.json",
    "hash semicolon": ".buckconfig|.codespellrc|.coveragerc|.editorconfig|.flake8|.gitconfig|.gitmodules|.gitreview|.npmrc|.perlcriticrc|.pylintrc|.tgitconfig|buildozer.spec|config.worktree|hosts|pylintrc|vlcrc",
    html: ".classpath|.cproject|.project|app.config|contents.lr|nuget.config|packages.config|settings.stylecop|web.config|web.debug.config|web.release.config",
    "hash slashes block": ".eslintrc|.php|.php_cs|.php_cs.dist|phakefile",
    dashes: ".luacheckrc",
    percent: "emakefile|rebar.config|rebar.config.lock|rebar.lock",
    batch: "gradlew.bat|mvnw.cmd",
    "slashes block jsx html": "jakefile",
    "hash html slashes block eex eexOld": "mix.lock"
  },
  interpreters: {
    hash: "ash|awk|bash|coffee|cperl|crystal|dash|fish|gawk|jruby|julia|ksh|macruby|make|mawk|mksh|nawk|nu|pdksh|perl|pwsh|py|pypy|pypy3|python|python2|python3|rake|rbx|rc|rscript|ruby|sh|tclsh|uv|wish|zsh",
    semicolon: "bb",
    "slashes block jsx html": "bun|chakra|d8|deno|gjs|js|node|nodejs|qjs|rhino|ts-node|tsx|v8|v8-shell",
    "slashes block": "dart|groovy|rust-script|scala|tcc",
    "hash html slashes block eex eexOld": "elixir",
    percent: "escript",
    dashes: "lua|luajit|runghc|runhaskell|runhugs",
    "hash slashes block": "php"
  }
};
var COMMENTS = {
  hash: { prefix: "#" },
  slashes: { prefix: "//" },
  block: { prefix: String.raw`/\*`, suffix: String.raw`\*/` },
  jsx: { prefix: String.raw`\{\s*/\*`, suffix: String.raw`\*/\s*\}` },
  html: { prefix: "<!--", suffix: "-->" },
  eex: { prefix: "<%!--", suffix: "--%>" },
  eexOld: { prefix: "<% ?#", suffix: "%>" },
  handlebars: { prefix: String.raw`\{\{!(?:--)?`, suffix: String.raw`(?:--)?\}\}` },
  jinja: { prefix: String.raw`\{#`, suffix: String.raw`#\}` },
  dashes: { prefix: "--" },
  semicolon: { prefix: ";+" },
  percent: { prefix: "%+" },
  batch: { prefix: "@?(?:REM|[Rr]em)|::" }
};
var WRAPPER = /\.(?:[hl]?eex|erb|ejs|j2|jinja2?|liquid|hbs|mustache|twig|njk|in|tm?pl|template|example|sample|dist)$/;
var VARIANT = /^(dockerfile|containerfile|makefile|procfile|caddyfile|\.env)[.-]/;
var INTERPRETER = /^#!\s*(?:\S*\/)?(?:env\s+(?:(?:-\S+|\w+=\S*)\s+)*)?([a-z]+)/;
function commentsIn(path, text) {
  const interpreter = INTERPRETER.exec(text)?.[1];
  const names = [
    ...commentsOfName(import_node_path.posix.basename(path).toLowerCase()),
    // `#!` is itself a comment to the programs that Linguist does not know.
    ...interpreter === void 0 ? [] : lookUp(file_kinds_default.interpreters, interpreter) ?? ["hash"]
  ];
  return [...new Set(names)].map((name) => COMMENTS[name]);
}
function commentsOfName(name) {
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index));
  return [
    ...lookUp(file_kinds_default.filenames, VARIANT.exec(name)?.[1] ?? name) ?? [],
    ...endings.flatMap((ending) => lookUp(file_kinds_default.extensions, ending) ?? []),
    ...name.endsWith(".eex") ? ["eex", "eexOld"] : [],
    ...WRAPPER.test(name) ? commentsOfName(name.replace(WRAPPER, "")) : []
  ];
}
function lookUp(table, key) {
  const row = Object.entries(table).find(([, keys]) => `|${keys}|`.includes(`|${key}|`));
  return row?.[0].split(" ");
}
module.exports = { ...module.exports };
