defmodule NoticeBoard do
  def home, do: "The market opens at eight."
end
