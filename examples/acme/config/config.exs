import Config

config :acme, AcmeWeb.Endpoint,
  adapter: Bandit.PhoenixAdapter,
  http: [ip: {127, 0, 0, 1}, port: 4000]

config :phoenix, :json_library, Jason
