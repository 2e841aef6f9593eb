defmodule MarketBase.Router do
  # uniform:app:bakery
  def call("/bakery"), do: Bakery.home()
  # /uniform:app:bakery
  # uniform:app:book_shop
  def call("/book-shop"), do: BookShop.home()
  # /uniform:app:book_shop
  # uniform:app:notice_board
  def call("/notice-board"), do: NoticeBoard.home()
  # /uniform:app:notice_board
  # uniform:slot:routes
  def call(_path), do: "not found"
end
