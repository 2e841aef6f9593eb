defmodule LoyaltyTest do
  use ExUnit.Case

  test "a point is worth five cents" do
    assert Loyalty.balance(%{points: 10}) =~ "worth 0.50 "
  end
end
