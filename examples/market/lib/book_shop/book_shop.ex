defmodule BookShop do
  def home, do: "Any paperback: #{Money.format(899)}"
end
