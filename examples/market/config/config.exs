import Config

config :market_base, currency: "EUR"
