defmodule Office.SalaryController do
  use Phoenix.Controller, formats: []

  def index(conn, _params) do
    rows = NimbleCSV.RFC4180.dump_to_iodata([["Role", "Cents"], ["Baker", 320_000]])
    text(conn, IO.iodata_to_binary(rows))
  end
end
