/** Projects as `init` meets them. */
import type { Files } from "../support/files.ts";

function mixExs(...deps: string[]) {
  return `defmodule MyBase.MixProject do
  use Mix.Project

  def project do
    [app: :my_base, version: String.trim(File.read!("VERSION")), deps: deps()]
  end

  defp deps do
    [
${deps.map((dep) => `      {:${dep}, ">= 0.0.0"}`).join(",\n")}
    ]
  end
end
`;
}

const module = (name: string, body = "") => `defmodule ${name} do\n  ${body}\nend\n`;

export const PLAIN_MIX: Files = {
  VERSION: "0.1.0\n",
  "README.md": "",
  "mix.exs": mixExs("jason", "nimble_csv", "decimal", "credo", "uniform"),
  "lib/my_base.ex": module("MyBase", "def encode(term), do: Jason.encode!(term)"),
  "lib/my_base/application.ex": module("MyBase.Application", "# Export is optional.\n  alias MyBase.{Clock, Other}"),
  "lib/clock/clock.ex": module("MyBase.Clock"),
  "lib/export.ex": module("Export", "def run, do: {NimbleCSV.RFC4180, Jason, Money.zero()}"),
  "lib/export/rows.ex": module("Export.Rows"),
  "lib/money/money.ex": module("Money", "def zero, do: Decimal.new(0)"),
  "test/test_helper.exs": "ExUnit.start()\n",
};

const PHOENIX_CORE: Files = {
  VERSION: "0.1.0\n",
  "mix.exs": mixExs("phoenix", "ecto_sql", "postgrex"),
  "config/config.exs": "import Config\nconfig :my_base, MyBaseWeb.Endpoint, []\n",
  "lib/my_base/repo.ex": module("MyBase.Repo", "use Ecto.Repo, adapter: Ecto.Adapters.Postgres"),
  "priv/repo/migrations/.formatter.exs": "[]\n",
  "priv/static/robots.txt": "my_base",
  "test/support/conn_case.ex": module("MyBaseWeb.ConnCase"),
};

const WEB_FOLDER: Files = {
  "lib/my_base_web.ex": module("MyBaseWeb"),
  "lib/my_base_web/router.ex": module("MyBaseWeb.Router", "use Phoenix.Router"),
  "assets/css/app.css": '@source "../../lib/my_base_web";\n',
  "assets/vendor/topbar.js": "",
};

export const PHOENIX: Record<string, Files> = {
  components: {
    ...PHOENIX_CORE,
    ...WEB_FOLDER,
    "lib/my_base_web/components/layouts/root.html.heex": "",
    "test/my_base_web/controllers/error_html_test.exs": "",
  },
  "views and templates": {
    ...PHOENIX_CORE,
    ...WEB_FOLDER,
    "assets/.babelrc": "",
    "lib/my_base_web/views/layout_view.ex": module("MyBaseWeb.LayoutView"),
    "lib/my_base_web/templates/layout/app.html.eex": "",
  },
  "a web folder": {
    ...PHOENIX_CORE,
    "brunch-config.js": "",
    "package.json": "{}",
    "lib/my_base.ex": module("MyBase"),
    "web/router.ex": module("MyBase.Router"),
    "web/static/js/app.js": "",
  },
};
