import type { Snapshot } from "../../git/snapshot.ts";
import type { Blueprint, Manifest, TemplateEngine } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { ErrorCollector, UserError } from "../../support/problem.ts";
import { parseTemplate, renderTemplate, type Template } from "../eex/render.ts";
import { bounded } from "../eval/budget.ts";
import { withImport } from "../eval/directives.ts";
import { anAtom, text } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import { type Lexical, Scope, TOP_LEVEL } from "../eval/scope.ts";
import { moduleName, type Term } from "../eval/term.ts";
import type { ElixirParser } from "../parser.ts";
import { realFolder } from "../stdlib/made-up-root.ts";
import { appTerm } from "./app-term.ts";
import { readConfig } from "./config.ts";
import { readManifest } from "./manifest.ts";
import { readBlueprintModule, readPreserve, type UserModule } from "./module.ts";
import { Runtime } from "./runtime.ts";

export interface ElixirProject {
  readonly blueprint: Partial<Blueprint>;
  readonly hasBlueprint: boolean;
  readonly manifests: Manifest[];
}

interface OwnEjector {
  /** Whether `uniform.yml` says what targets preserve, so that the Blueprint need not. */
  readonly statesPreserve: boolean;
}

interface Basics {
  readonly config: ReturnType<typeof readConfig>;
  readonly module?: UserModule;
  readonly preserve: string[];
}

/**
 * Reads the Blueprint that `config/` names, if it names one, and the `uniform.exs` files at `manifestPaths`.
 * A project with an ejector of its own may be beyond the subset, so only what delivery needs is read from it.
 */
export function readElixirProject(
  snapshot: Snapshot,
  parse: ElixirParser,
  manifestPaths: readonly string[],
  ownEjector?: OwnEjector,
): ElixirProject {
  const runtime = new Runtime(snapshot, parse);
  const { config, module, preserve } = readBasics(runtime, ownEjector);
  const rules = module && !ownEjector ? readBlueprintModule(runtime, module) : {};
  const errors = new ErrorCollector();
  snapshot.preload(manifestPaths);
  const manifests = manifestPaths.map(
    (path) =>
      errors.attempt(() => readManifest(runtime, path)) ?? { path, libDeps: [], packageDeps: [], extra: new Map() },
  );
  if (!ownEjector) errors.throwIfAny();
  return {
    blueprint: {
      ...rules,
      preserve: () => preserve,
      // Evaluated on demand, since it often reads the environment.
      destination: () =>
        config.get("destination")?.((folder) => (folder === null ? undefined : realFolder(text(folder)))),
      sources: () => [...new Set([...runtime.files.used, ...runtime.files.passages.keys()])].sort(),
      passages: () => new Map([...runtime.files.passages].filter(([path]) => !runtime.files.used.has(path))),
      templateEngines: {
        ".eex": eexEngine(runtime, module?.definition.lexical ?? withImport(TOP_LEVEL, "Uniform.App")),
      },
    },
    hasBlueprint: module !== undefined,
    manifests,
  };
}

function readBasics(runtime: Runtime, ownEjector: OwnEjector | undefined): Basics {
  try {
    const config = readConfig(runtime);
    const module = config.get("blueprint")?.((name) => findBlueprint(runtime, name, ownEjector !== undefined));
    return { config, module, preserve: module ? readPreserve(module) : [] };
  } catch (error) {
    if (!ownEjector || !(error instanceof UserError)) throw error;
    if (ownEjector.statesPreserve) return { config: new Map(), preserve: [] };
    const hint =
      "this is read to find @preserve. List those paths under `preserve` in uniform.yml, or write `preserve: []`.";
    throw new UserError(error.kind, { ...error.problem, hint });
  }
}

function findBlueprint(runtime: Runtime, term: Term, isOptional: boolean): UserModule | undefined {
  const name = moduleName(anAtom(term));
  const module = runtime.findModule(name);
  if (module?.definition) return { ...module, definition: module.definition };
  if (isOptional) return undefined;
  throw raised(
    `no .ex file defines the Blueprint ${name}`,
    "check the module's name, and that git does not ignore its file.",
  );
}

/** A template sees `app`, and all that the Blueprint defines or imports. */
function eexEngine(runtime: Runtime, lexical: Lexical): TemplateEngine {
  const templates = new Map<string, Template>();
  return {
    render: (path, text, app) =>
      bounded(`the template ${path}`, { path }, () => {
        const template = remember(templates, `${path}\0${text}`, () => parseTemplate(runtime.parse, { path, text }));
        return renderTemplate(template, new Scope(runtime, lexical).bind("app", appTerm(app)));
      }),
    tag: /<%!--[\s\S]*?--%>|<%(?!%)[\s\S]*?%>/,
    comment: /<%(?:!--|\s*#)/,
  };
}
