/** Which package gets which files of the root and which other packages, so that any of them can become an app. */
import { expandGlob } from "../../project/globs.ts";
import { remember } from "../../support/collections.ts";
import { mayHoldRequests } from "../imports/read/requests-in.ts";
import { isSettingsFile } from "../imports/read/settings.ts";
import { isTsconfig } from "../imports/read/tsconfig.ts";
import { TOOL_SETTINGS } from "../imports/tools.ts";
import { closure } from "../locks/graph.ts";
import type { Member } from "../locks/model.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import { NeedFinder, type Needs } from "./needs.ts";
import type { Survey } from "./survey.ts";

/** What the configuration gives to one package, or to all. */
export interface Grant {
  readonly libs: Set<Member>;
  readonly files: Set<string>;
}

/** Every app gets these with no rule, and they may load more. */
const STANDARD_CODE = [".pnpmfile.cjs", ".pnpmfile.mjs"];

const TEST_SETTINGS = /^(?:vitest|\.mocharc)/;

export class Sharing {
  readonly finder: NeedFinder;
  readonly general: Grant = { libs: new Set(), files: new Set() };
  readonly wholeFolders = new Set<string>();
  readonly doubts = new Set<string>();
  private readonly grants = new Map<Member, Grant>();
  /** What was said of the root is not said again of each package. */
  private readonly deniedToAll = new Set<string>();
  /** Files that are named after `app`, and that a folder or a glob of `user` covers. */
  private readonly namedFiles: { file: string; app: Member; user: Member | undefined }[] = [];

  constructor(readonly survey: Survey) {
    this.finder = new NeedFinder(survey);
  }

  grantOf(member: Member): Grant {
    return remember(this.grants, member, () => ({ libs: new Set(), files: new Set() }));
  }

  /** All packages that it has as an app. With none, those that every app has. */
  packagesOf(...members: readonly Member[]): Set<Member> {
    const { survey } = this;
    const fromRoot = survey.resolver.names
      .linksOf(survey.workspace.root)
      .filter(({ field, member }) => field !== "devDependencies" && !survey.apps.has(member));
    const starts = [...members, ...this.general.libs, ...fromRoot.map(({ member }) => member)];
    return closure(starts, (one) => [...survey.linked(one), ...this.grantOf(one).libs]);
  }

  /** Each package with all that it has, after those that it depends on. */
  smallestFirst(): [Member, Set<Member>][] {
    return this.survey.workspace.members
      .map((member): [Member, Set<Member>] => [member, this.packagesOf(member)])
      .sort(([, a], [, b]) => a.size - b.size);
  }

  /** The tools' files that any package may rely on, and the settings in the root's package.json. */
  shareToolFiles(): void {
    const { snapshot } = this.survey;
    const usual = TOOL_SETTINGS.flatMap(({ files, isGeneral }) => (isGeneral ? expandGlob(snapshot, files, true) : []));
    for (const file of usual) {
      const needs = this.finder.follow([], [file]);
      // What sets up the tests of some packages must not bring those to all. It goes to whoever runs it.
      if (TEST_SETTINGS.test(file) && needs.members.size > 0) continue;
      const app = [...needs.members.keys()].map((member) => this.appBehind(member)).find(Boolean);
      if (app)
        this.doubts.add(
          `${file} is not shipped, since it needs the app in ${app.folder}. Put that part in a fence, and list the file under base_files.`,
        );
      else this.give(needs);
    }
    const settings = this.finder.of(PACKAGE_JSON).filter(({ request }) => request.script === undefined);
    const loaded = STANDARD_CODE.filter((file) => snapshot.has(file)).flatMap((file) => this.finder.of(file));
    this.give(this.finder.follow([...settings, ...loaded]));
  }

  shareWithPackages(): void {
    const { snapshot, workspace } = this.survey;
    snapshot.preload(snapshot.paths.filter(mayHoldRequests), { ifThereIsRoom: true });
    for (const member of workspace.members) {
      const own = snapshot.under(member.folder).filter((file) => workspace.ownerOf(file) === member);
      this.give(this.finder.follow(own.flatMap((file) => this.finder.of(file))), member);
    }
  }

  /** Without `member`, to every app. */
  give(needs: Needs, member?: Member): void {
    const grant = member ? this.grantOf(member) : this.general;
    for (const file of needs.files) grant.files.add(file);
    for (const folder of needs.folders) this.wholeFolders.add(folder);
    for (const [file, app] of needs.ofApps) this.namedFiles.push({ file, app, user: member });
    for (const [file, from] of needs.barred)
      this.doubts.add(
        `${from} uses ${file}, which may tell of other apps or hold secrets, so it is not shipped. If an app may have it, add a rule for it.`,
      );
    for (const [lib, from] of needs.members) this.giveLib(lib, from, member);
  }

  /** A name alone gives an app nothing: `notes/shop.md` may be another app's page about the shop. */
  shareNamedFiles(): void {
    const isGiven = (file: string, app: Member): boolean => this.grantOf(app).files.has(file);
    for (const { file, app, user } of this.namedFiles) {
      if (!isGiven(file, app) && (!user || this.packagesOf(app).has(user)))
        this.give(this.finder.follow([], [file]), app);
    }
    for (const { file, app, user } of this.namedFiles) {
      if (!user || isGiven(file, app) || isGiven(file, user) || this.general.files.has(file)) continue;
      this.doubts.add(
        `${user.folder} may use ${file}, which is named after ${app.folder}, so no rule gives it. Add one for the app that it is meant for.`,
      );
    }
  }

  /** `user` is the file or the outside package that needs it. */
  giveLib(lib: Member, user: string, member?: Member): void {
    if (member && this.survey.declaredBy(member).has(lib)) return;
    const app = this.appBehind(lib, member);
    if (!app) (member ? this.grantOf(member) : this.general).libs.add(lib);
    else if (!this.deniedToAll.has(`${user} ${lib.folder}`)) {
      if (!member) this.deniedToAll.add(`${user} ${lib.folder}`);
      const what = this.survey.marked.includes(app) ? "is an app" : "looks like an app";
      const through = app === lib ? "" : ` and through it ${app.folder},`;
      this.doubts.add(
        `${user} needs ${lib.folder},${through} which ${what}, so no rule gives it. Move what they share to a lib, or list it in the package.json of ${member?.folder ?? "the root"}.`,
      );
    }
  }

  /** Settings that most packages extend are for all. No package is then given what it has anyway. */
  simplify(): void {
    const { members } = this.survey.workspace;
    const users = new Map<string, number>();
    for (const member of members)
      for (const file of this.grantOf(member).files) users.set(file, (users.get(file) ?? 0) + 1);
    for (const [file, count] of users) {
      if (count < 2 || count <= members.length / 2 || !(isTsconfig(file) || isSettingsFile(file))) continue;
      const needs = this.finder.follow([], [file]);
      if (needs.members.size === 0 && this.finder.appsNamedIn(file, true).length === 0) this.give(needs);
    }
    for (const { files, libs } of this.grants.values()) {
      for (const file of this.general.files) files.delete(file);
      for (const lib of this.general.libs) libs.delete(lib);
    }
  }

  /** An app that would come with `lib`, and that `member` does not have already. */
  private appBehind(lib: Member, member?: Member): Member | undefined {
    const { survey } = this;
    return [...survey.declaredBy(lib)].find(
      (one) => survey.apps.has(one) && !(member && survey.declaredBy(member).has(one)),
    );
  }
}
