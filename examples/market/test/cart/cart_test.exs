defmodule CartTest do
  use ExUnit.Case

  test "adds up the prices" do
    assert Cart.total([100, 25]) =~ "1.25 "
  end
end
