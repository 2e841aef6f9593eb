# Runs `mix compile --warnings-as-errors` in each of the given folders, starts the app, and leaves a verdict.
# One VM serves them all, since starting one takes far longer than compiling a fixture.
Mix.start()
Mix.shell(Mix.Shell.Quiet)
Logger.configure(level: :warning)
options = Code.compiler_options()

for folder <- System.argv() do
  loaded = MapSet.new(:code.all_loaded(), &elem(&1, 0))
  paths = :code.get_path()
  flags = ["--warnings-as-errors", "--return-errors", "--no-protocol-consolidation"]

  build = fn _ ->
    Mix.Task.run("loadconfig")

    with {status, _diagnostics} when status != :error <- Mix.Task.run("compile", flags),
         {:ok, started} <- Application.ensure_all_started(Mix.Project.config()[:app]) do
      Enum.each(Enum.reverse(started), &Application.stop/1)
    else
      _ -> :error
    end
  end

  status =
    try do
      Mix.Project.in_project(String.to_atom(folder), folder, build)
    catch
      _kind, _reason -> :error
    end

  File.write!(Path.join(folder, "verdict"), to_string(status))

  # The next project must find nothing of this one.
  for {module, file} <- :code.all_loaded(),
      module not in loaded,
      not String.starts_with?(to_string(file), "/") or String.starts_with?(to_string(file), folder) do
    :code.purge(module)
    :code.delete(module)
  end

  :code.set_path(paths)
  for app <- [:my_base, :shop, :csv_kit], do: Application.unload(app)
  Code.compiler_options(options)
  Mix.Task.clear()
  Mix.State.clear_cache()
end
