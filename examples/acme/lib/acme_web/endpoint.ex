defmodule AcmeWeb.Endpoint do
  use Phoenix.Endpoint, otp_app: :acme

  plug AcmeWeb.Router
end
