# Runs `mix compile --warnings-as-errors` in each of the given folders, and leaves its verdict there.
# One VM serves them all, since starting one takes far longer than compiling a fixture.
Mix.start()
Mix.shell(Mix.Shell.Quiet)
options = Code.compiler_options()

for folder <- System.argv() do
  loaded = MapSet.new(:code.all_loaded(), &elem(&1, 0))
  paths = :code.get_path()
  flags = ["--warnings-as-errors", "--return-errors", "--no-protocol-consolidation"]

  compile = fn _ -> Mix.Task.run("compile", flags) end
  {status, _diagnostics} = Mix.Project.in_project(String.to_atom(folder), folder, compile)

  File.write!(Path.join(folder, "verdict"), to_string(status))

  # The next project must find nothing of this one.
  for {module, file} <- :code.all_loaded(),
      module not in loaded,
      not String.starts_with?(to_string(file), "/") or String.starts_with?(to_string(file), folder) do
    :code.purge(module)
    :code.delete(module)
  end

  :code.set_path(paths)
  for app <- [:my_base, :shop], do: Application.unload(app)
  Code.compiler_options(options)
  Mix.Task.clear()
end
