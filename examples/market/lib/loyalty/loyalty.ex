defmodule Loyalty do
  def balance(%{points: points}), do: "#{points} points, worth #{Money.format(points * 5)}"
end
