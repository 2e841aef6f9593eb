defmodule Acme.Application do
  use Application

  @impl true
  def start(_type, _args) do
    Supervisor.start_link([AcmeWeb.Endpoint], strategy: :one_for_one, name: Acme.Supervisor)
  end
end
