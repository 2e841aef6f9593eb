defmodule MarketBase.MixProject do
  use Mix.Project

  def project do
    [app: :market_base, version: "0.1.0", elixir: "~> 1.14", deps: []]
  end
end
