/** What `init` and the generators know of a workspace. They do not read the root's `uniform.yml`. */
import { posix } from "node:path";
import type { Snapshot } from "../../git/snapshot.ts";
import { YAML_NAMES } from "../../project/layout.ts";
import { remember } from "../../support/collections.ts";
import { ErrorCollector } from "../../support/problem.ts";
import { baseResolver } from "../imports/imports.ts";
import type { Resolver } from "../imports/resolve/resolver.ts";
import { fieldsAt, textOf } from "../locks/fields.ts";
import { findLock } from "../locks/find-lock.ts";
import { closure } from "../locks/graph.ts";
import type { Member } from "../locks/model.ts";
import { nameMembers } from "../names.ts";
import type { NamedWorkspace, Share } from "../share.ts";
import { Workspace } from "../workspace.ts";

const FOLDER_OF_APPS = /(?:^|\/)(?:apps?|applications|services|sites|websites)\//;
const FILE_OF_AN_APP =
  /^(?:index\.html|Dockerfile|Procfile|fly\.toml|app\.json|(?:next|nuxt|astro|remix|gatsby|docusaurus)[.-]config\.\w+)$/;
const ENTRIES_OF_AN_APP = ["src/app.html", "public/index.html", "src/index.html"];

export class Survey {
  readonly workspace: Workspace;
  readonly resolver: Resolver;
  /** Those that have a manifest. */
  readonly marked: readonly Member[];
  /** With those that look like apps, since they may be marked later. */
  readonly apps: ReadonlySet<Member>;
  readonly lockPath: string | undefined;
  readonly named: NamedWorkspace;
  private readonly closures = new Map<Member, ReadonlySet<Member>>();

  constructor(readonly snapshot: Snapshot) {
    const workspace = new Workspace(snapshot);
    const { members, root } = workspace;
    this.workspace = workspace;
    this.resolver = baseResolver(workspace);
    this.marked = members.filter(({ folder }) => YAML_NAMES.some((name) => snapshot.has(`${folder}/${name}`)));
    const used = new Set(members.flatMap((member) => this.linked(member)));
    const looksLikeApp = (member: Member): boolean =>
      FOLDER_OF_APPS.test(member.folder) || (!used.has(member) && this.runsAlone(member));
    this.apps = new Set(members.filter((member) => this.marked.includes(member) || looksLikeApp(member)));
    this.lockPath = new ErrorCollector().attempt(() => findLock((path) => snapshot.has(path), root.manifest));
    const rootLinks = this.resolver.names.linksOf(root);
    const names = nameMembers(members, new Map());
    for (const app of this.apps) names.set(app, this.givenName(app) || posix.basename(app.folder));
    this.named = { workspace, names, apps: this.apps, rootLinks };
  }

  /** The packages that its package.json lists. */
  linked(member: Member): Member[] {
    return this.resolver.names.linksOf(member).map((link) => link.member);
  }

  /** With all that those list in turn, and with itself. */
  declaredBy(member: Member): ReadonlySet<Member> {
    return remember(this.closures, member, () => closure([member], (one) => this.linked(one)));
  }

  /** What an app with just these packages would take. */
  shareWith(kept: ReadonlySet<Member>): Share {
    const { members } = this.workspace;
    return { ...this.named, kept: members.filter((one) => kept.has(one)) };
  }

  /** A manifest that cannot be read is for `check` to report. */
  private givenName({ folder }: Member): string | undefined {
    const read = (name: string): string => textOf(this.workspace.settingsIn(`${folder}/${name}`).name);
    return new ErrorCollector().attempt(() => YAML_NAMES.map(read).find(Boolean));
  }

  private runsAlone({ folder, manifest }: Member): boolean {
    const { snapshot, resolver } = this;
    const isPublished =
      manifest.private !== true && (manifest.exports ?? manifest.files) !== undefined && !manifest.bin;
    const hasSign =
      "start" in fieldsAt(manifest.scripts) ||
      ENTRIES_OF_AN_APP.some((path) => snapshot.has(`${folder}/${path}`)) ||
      snapshot.under(folder).some((path) => FILE_OF_AN_APP.test(path.slice(folder.length + 1)));
    return (hasSign && !isPublished) || resolver.tree.json(`${folder}/project.json`).projectType === "application";
  }
}
