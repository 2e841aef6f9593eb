defmodule Money do
  def format(cents) do
    amount = :erlang.float_to_binary(cents / 100, decimals: 2)
    "#{amount} #{Application.fetch_env!(:market_base, :currency)}"
  end
end
