import { describe, expect, test } from "vitest";
import { eject, ejectionError } from "../support/project.ts";

const mixExs = (deps = "", { app = "acme", module = "Acme", more = "" } = {}) =>
  `defmodule ${module}.MixProject do
  use Mix.Project
  ${more}
  def project, do: [app: :${app}, deps: [${deps}]]
  def application, do: [extra_applications: [:logger]]
end
`;

/** Ejects every file, and the Mix deps in `mix`. */
async function renamed(mode: string, files, { base = "acme", keep = "", rules = "", mix = "" } = {}) {
  const blueprint = `name: ${base}
rename: { mode: ${mode}, keep: [${keep}] }
deps: { always: { mix: [${mix}] } }
base_files: [{ file: "**" }, ${rules}]`;
  return (await eject({ "uniform.yml": blueprint, "lib/shop/uniform.yml": "", ...files })).files;
}

/** In `marked`, a «name» is one that becomes the app's. */
function sides(marked: string) {
  return {
    before: marked.replace(/[«»]/g, ""),
    after: marked.replace(/«(.)[^»]*»/g, (_name, first) => (/[A-Z]/.test(first) ? "Shop" : "shop")),
  };
}

async function expectRenaming(mode: string, marked: Record<string, string>, options = {}) {
  const side = (which) =>
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [sides(path)[which], sides(text)[which]]));
  expect(await renamed(mode, side("before"), options)).toEqual(side("after"));
}

describe.each(["plain", "careful"])("%s renaming leaves", (mode) => {
  const own = { app: "«acme»", module: "«Acme»" };

  test("the owner of a git dep, and the lock", async () => {
    const lock = '%{\n  "money": {:git, "https://github.com/acme/money.git", "0a1b", []},\n}\n';
    const files = { "mix.exs": mixExs('{:money, github: "acme/money"}', own), "mix.lock": lock };
    await expectRenaming(mode, files, { mix: "money" });
  });

  test.each([
    ['{:money, "~> 1.0", organization: "acme"}', ""],
    ['{:money, "~> 1.0", repo: "acme", hex: :acme_cash}', ""],
    ['{:money, git: "git@git.example.com:acme/money.git", branch: "acme-fixes"}', ""],
    ['{:money, path: "../acme/money"}', ""],
    ['{:money, path: "vendor/«acme»/money"}', ""],
    ['{:money, git: url("money")}', '@owner "acme"\n  @title "«acme»"\n  defp url(name), do: "x:#{@owner}/#{name}"'],
    ["{:money, Other.options()}", 'def elsewhere, do: [github: "acme/money", links: [github: "«acme»"]]'],
  ])("the address in %s", async (dep, more) => {
    await expectRenaming(mode, { "mix.exs": mixExs(dep, { ...own, more }) }, { mix: "money" });
  });

  test("the names and modules of deps, but not the project's own", async () => {
    const lock = ["acme_auth", "acme_repo", "acme_csv"].map(
      (name) => `"${name}": {:hex, :${name}, "1", "0", [], [{:acme_csv, "1", []}]}`,
    );
    const files = {
      "mix.exs": mixExs('{:acme_auth, "1"}, {:acme_repo, "1"}', own),
      "mix.lock": `%{${lock.join(", ")}}`,
      "config/config.exs": "config :acme_auth, :acme_csv, :«acme»_authors",
      "lib/«acme»/repo.ex": "[AcmeAuth.Plug, Acme.Auth, AcmeCSV, AcmeRepo, «Acme».Repo, «Acme».Authors]",
    };
    await expectRenaming(mode, files, { mix: "acme_auth, acme_repo" });
  });

  test("Mix's and Elixir's own words", async () => {
    const more = "def releases, do: [«app»: [applications: [«app»: :permanent]]]";
    const files = {
      "mix.exs": mixExs("", { app: "«app»", module: "«App»", more }),
      "lib/«app»/repo.ex": "use Ecto.Repo, otp_app: :«app»\nApplication.app_dir(:«app», Mix.Project.config()[:app])",
    };
    await expectRenaming(mode, files, { base: "app" });
  });

  test("the ending that Phoenix adds to a project called web", async () => {
    const files = { "mix.exs": mixExs("", { app: "«web»", module: "«Web»" }), "lib/«web»_web.ex": "«Web»Web" };
    await expectRenaming(mode, files, { base: "web" });
  });

  test("other tools' deps and locks", async () => {
    await expectRenaming(mode, {
      "assets/package.json": `{"name": "«acme»", "dependencies": {"@acme/ui": "1", "acme-charts": "1", "x": "acme/x", "y": "file:./«acme»"}}`,
      "assets/package-lock.json": '{"name": "acme"}',
      "assets/yarn.lock": "acme",
      "assets/app.js": 'import "@acme/ui/acme.css"; import "acme-charts"; import "./«acme»-charts-setup";',
      "native/Cargo.toml": 'name = "«acme»"\nx = { git = "https://example.com/acme/x" }',
      "go.mod": "module «acme»\nrequire (\n\texample.com/acme/x v1.0.0\n)",
    });
  });

  test("the texts under keep", async () => {
    const files = { "acme_users.sql": "acme_users_index «acme»_orders acme(1)", "«acme».sql": "" };
    await expectRenaming(mode, files, { keep: "acme_users, acme(1)" });
  });
});

describe("careful renaming", () => {
  test.each([
    "«Acme»Web «acme»_web _«acme»_key Ensure«Acme»Icons ensure_«acme»_icons «acme»Socket \\n«acme»",
    "acmes Acmes macme acme2 éacme acmeé ACME",
    '"https://acme.example.com/acme?acme" git@github.com:acme/acme.git (https://x.org/acme) «acme»',
    '"https://#{«acme».region}.acme.org/#{«Acme».version()}/acme"',
    '"ecto://postgres:postgres@localhost/«acme»_dev" "http://127.0.0.1:4000/«acme»" "http://«acme»:80"',
    '"help@acme.test" "acme+news@example.com" :"«acme»@127.0.0.1" "«acme»@2x.png"',
    'cdn.acme.com ".acme.io" "acme.org/acme" "acme.fly.dev" host: "acme.app" PHX_HOST=acme.run',
    '«acme».org «acme».info "#{«acme».org}" "«acme».dev.exs" "«acme».app" "«acme».sh" «acme».com_port',
    `~H"""\n<p>It's acme.org, {«acme».org} <%= «acme».org <> "acme.de" %></p>\n"""\n«acme».de # acme.de`,
    "~w(--selector=acme.dev/runtime) &«acme».dev/1",
    'github: "acme-inc/acme" uses: acme/deploy@v1 repo: «Acme».Repo',
    'FROM acme/elixir:1 AS «acme»\nCOPY --from=«acme» /rel/«acme» .\nARG BUILDER_IMAGE="acme/elixir"',
    'image: ghcr.io/acme/acme:1\nimage: acme:latest\nimage: "images/«acme».png"\nSELECT 1 FROM «acme».users',
    "docker run -v «acme»/data:/data \\\n  acme/tools:2 bin/«acme» && cd «acme»/x",
    'import "@acme/ui"; @«acme»_version',
    `"${"x9/+Acme+Q".repeat(7)}"`,
  ])("%s", async (text) => {
    await expectRenaming("careful", { "code.ex": text });
  });

  test("renames a file as it does the texts that refer to it", async () => {
    await expectRenaming("careful", {
      "«Acme»Icon.svelte": "",
      "certs/acme.com.pem": "",
      "acmes.js": 'import "./«Acme»Icon.svelte"; read("certs/acme.com.pem")',
    });
  });

  test("keeps the references to the names inside a copied folder", async () => {
    const files = {
      "static/acme.svg": "acme",
      "static/fonts/acme/bold.woff": "",
      "static/acme-chart.js": "",
      "«acme».css": 'url(/acme.svg) url(acme/bold.woff) "../static/acme-chart" .«acme»',
    };
    await expectRenaming("careful", files, { rules: "{ cp_r: static }" });
  });

  test("tells a library's modules from the project's", async () => {
    const files = {
      "mix.exs": mixExs('{:gettext, "1"}, {:jason, "1"}', { app: "«backend»", module: "«Backend»" }),
      "code.ex": `use Gettext.Backend
        use Gettext, backend: «Backend»Web.Gettext
        [Mix.Tasks.«Backend», Jason.Encoder.«Backend».User, :"Elixir.«Backend»"]`,
    };
    await expectRenaming("careful", files, { base: "backend", mix: "gettext, jason" });
  });

  test("knows the capitals of the project's own module", async () => {
    const files = { "mix.exs": mixExs("", { app: "«acme»", module: "«AcMe»" }), "code.ex": "«AcMe»Web" };
    await expectRenaming("careful", files);
  });
});

test("plain renaming is the default, and goes by neither words nor addresses", async () => {
  const source = { "uniform.yml": "name: acme", "lib/shop/uniform.yml": "", "lib/shop/a": "acmes https://acme.com" };
  expect((await eject(source)).files).toEqual({ "lib/shop/a": "shops https://shop.com" });
});

test("renaming can be off", async () => {
  await expectRenaming("off", { "lib/acme/acme.ex": "Acme acme" });
});

test("an unknown mode is an error that lists the modes", async () => {
  const error = await ejectionError({ "uniform.yml": "name: acme\nrename: { mode: carful }" });
  expect(error).toMatch(/uniform\.yml:2:17.*careful/s);
});

test("careful renaming knows an image by its tag, or by any spelling of its place", async () => {
  await expectRenaming("careful", {
    Dockerfile: "ARG BASE=acme/elixir:1.18\nfrom acme/base\n# from «acme»/notes\n",
    "ci.yml": "tags: acme/api:latest\nuses: docker://acme/tool\nsee: «acme»/page.ex:12\n",
  });
});
