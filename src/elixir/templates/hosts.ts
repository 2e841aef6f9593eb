/** Which modules compile a template file, and so give it their aliases and imports. */
import { posix } from "node:path";
import type { Blob } from "../../git/blob.ts";
import { globTest } from "../../project/globs.ts";
import { remember } from "../../support/collections.ts";
import type { DefinedModule, ModuleIndex } from "../modules/module-index.ts";
import { lastOf } from "../modules/names.ts";
import type { ElixirReader } from "../modules/reader.ts";
import type { Resolver } from "../modules/resolver.ts";
import { patternOf } from "../reads/project-reads.ts";
import { underscore } from "../stdlib/macro.ts";

export interface Host {
  readonly definition: DefinedModule;
  /** Set where only the names fit, and we do not see the `use` that compiles the template. */
  readonly isDoubtful?: boolean;
}

interface Embedding extends Host {
  readonly matches: (path: string) => boolean;
}

const LIVE = /^Phoenix\.Live(?:View|Component)$/;

export class TemplateHosts {
  private readonly hosts = new Map<string, Host[]>();
  private embeddings: Embedding[] | undefined;
  private filesByName: Map<string, string[]> | undefined;

  constructor(
    private readonly index: ModuleIndex,
    private readonly resolver: Resolver,
    private readonly reader: ElixirReader,
  ) {}

  of(template: string): Host[] {
    return remember(this.hosts, template, () => {
      this.embeddings ??= [...this.index.files].flatMap(([path, blob]) => this.embeddingsIn(path, blob));
      const embedders = this.embeddings.filter(({ matches }) => matches(template));
      const hosts = [...embedders, ...this.liveViewsOf(template), ...this.viewsOf(template)];
      const sure = hosts.filter(({ isDoubtful }) => !isDoubtful);
      return sure.length > 0 ? sure : hosts;
    });
  }

  /** `embed_templates`, `EEx.function_from_file`, and a view that names its folder. */
  private embeddingsIn(path: string, blob: Blob): Embedding[] {
    if (!this.reader.scan(blob).mayEmbed) return [];
    const definitions = this.definitionsIn(path);
    const embedded = this.reader.reads(blob, path).flatMap((read) => {
      const { line, embeds, timing } = read;
      // An inner module comes before the one around it.
      const definition = definitions.find((module) => module.line <= line && line <= (module.endLine ?? line));
      if (!embeds || !definition) return [];
      const matches = globTest(patternOf(read));
      return [{ definition, matches, isDoubtful: timing !== "compiling" }];
    });
    return [...embedded, ...definitions.flatMap((definition) => this.asView(definition) ?? [])];
  }

  /** A LiveView renders the file beside it that has its name. */
  private liveViewsOf(template: string): Host[] {
    const name = /([^/]+)\.html\.[hl]eex$/.exec(template)?.[1];
    return this.definitionsNamed(name ?? "")
      .filter(({ path, functions }) => posix.dirname(path) === posix.dirname(template) && !functions?.has("render/1"))
      .map((definition) => ({
        definition,
        isDoubtful: !this.resolver.around(definition.last).uses.some((use) => LIVE.test(use.module) && !use.isDoubtful),
      }));
  }

  /** `Web.Admin.PostView` compiles `admin/post/` in the `root` that it gives to Phoenix.View. */
  private viewsOf(template: string): Host[] {
    const folders = posix.dirname(template).split("/");
    return folders
      .flatMap((folder) => this.definitionsNamed(`${folder}_view`))
      .flatMap((definition): Host[] => {
        const view = this.asView(definition);
        if (view) return view.matches(template) ? [view] : [];
        return posix.dirname(template).endsWith(`/${folderOfView(definition.module)}`)
          ? [{ definition, isDoubtful: true }]
          : [];
      });
  }

  private asView(definition: DefinedModule): Embedding | undefined {
    const { settings, isDoubtful } =
      this.resolver.around(definition.last).uses.find(({ module }) => module === "Phoenix.View") ?? {};
    const root = settings?.get("root");
    if (!settings || root === undefined) return undefined;
    const folder = settings.get("path") ?? folderOfView(definition.module, settings.get("namespace"));
    const pattern = posix.join(root, folder, `${settings.get("pattern") ?? "*"}.{heex,eex,leex}`);
    return { definition, isDoubtful, matches: globTest(pattern) };
  }

  /** The modules whose last word is `name` once it is underscored. */
  private definitionsNamed(name: string): DefinedModule[] {
    if (!this.filesByName) {
      this.filesByName = new Map();
      for (const [declared, paths] of this.index.declarers)
        remember(this.filesByName, underscore(lastOf(declared)), () => []).push(...paths);
    }
    return (this.filesByName.get(name) ?? [])
      .flatMap((path) => this.definitionsIn(path))
      .filter(({ module }) => underscore(lastOf(module)) === name);
  }

  private definitionsIn(path: string): DefinedModule[] {
    const { outline } = this.reader.parse(this.index.files.get(path) as Blob);
    return outline?.definitions.map((definition) => ({ ...definition, path })) ?? [];
  }
}

function folderOfView(module: string, namespace?: string): string {
  const parts = module.replace(/View$/, "").split(".");
  return underscore(parts.slice(namespace?.split(".").length ?? 1).join("."));
}
