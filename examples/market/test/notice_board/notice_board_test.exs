defmodule NoticeBoardTest do
  use ExUnit.Case

  test "shows the opening time" do
    assert NoticeBoard.home() =~ "eight"
  end
end
