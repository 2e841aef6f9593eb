defmodule MarketBase.Customer do
  defstruct name: nil, email: nil
end
