defmodule Money do
  def format(cents), do: :erlang.float_to_binary(cents / 100, decimals: 2) <> " EUR"
end
