defmodule AcmeWeb.Router do
  use Phoenix.Router

  get "/prices", Shop.PriceController, :index
  get "/salaries", Office.SalaryController, :index
end
