defmodule BakeryTest do
  use ExUnit.Case

  test "shows the price of the offer" do
    assert Bakery.home() =~ "4.10 EUR"
  end
end
