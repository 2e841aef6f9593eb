defmodule MarketBase.RouterTest do
  use ExUnit.Case

  test "an unknown path is not found" do
    assert MarketBase.Router.call("/nowhere") == "not found"
  end
end
