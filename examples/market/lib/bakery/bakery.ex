defmodule Bakery do
  def home, do: "A loaf and a bun: #{Cart.total([320, 90])}"
end
