defmodule Cart do
  def total(prices), do: prices |> Enum.sum() |> Money.format()
end
