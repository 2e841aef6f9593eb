/** Where a Base Project keeps its configuration and its code. */
export const YAML_NAMES = ["uniform.yml", "uniform.yaml"] as const;
export const ELIXIR_MANIFEST = "uniform.exs";

const CONFIGURATION = /^(uniform\.ya?ml|lib\/[^/]+\/uniform\.(ya?ml|exs))$/;

/** Manifests and the root `uniform.yml`, which no app receives. */
export function isConfigurationFile(path: string): boolean {
  return CONFIGURATION.test(path);
}

/** The folders of an app or a lib dep. */
export function foldersOf(name: string): string[] {
  return [`lib/${name}`, `test/${name}`];
}

/** The app or lib in whose folders a path lies. */
export function ownerOf(path: string): string | undefined {
  return /^(?:lib|test)\/([^/]+)\//.exec(path)?.[1];
}
