defmodule Shop.PriceController do
  use Phoenix.Controller, formats: []

  def index(conn, _params), do: text(conn, "A loaf costs #{Money.format(350)}.")
end
