defmodule BookShopTest do
  use ExUnit.Case

  test "shows the price of a paperback" do
    assert BookShop.home() =~ "8.99 "
  end
end
