defmodule MoneyTest do
  use ExUnit.Case

  test "shows two decimals" do
    assert Money.format(150) =~ "1.50 "
  end
end
