/** The requests that the Base Project meets and an app does not. */

import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import type { EjectedFile } from "../../eject/transform.ts";
import { Snapshot } from "../../git/snapshot.ts";
import type { PathTest } from "../../project/globs.ts";
import { preservedBy } from "../../project/preserve.ts";
import { ErrorCollector } from "../../support/problem.ts";
import { baseResolver, strengthOf } from "../imports/imports.ts";
import { requestsIn } from "../imports/read/requests-in.ts";
import { type Request, type Strength, weakerOf } from "../imports/request.ts";
import { type Inside, Resolver } from "../imports/resolve/resolver.ts";
import { Tree } from "../imports/resolve/tree.ts";
import type { Member } from "../locks/model.ts";
import type { WorkspacePackages } from "../packages.ts";
import { shareOf } from "../share.ts";
import { LostPackages } from "./lost-packages.ts";

export type Missing =
  | { readonly kind: "member"; readonly member: Member }
  /** `path` is the file, or a folder or a glob that covers it. */
  | { readonly kind: "file"; readonly file: string; readonly path: string }
  /** The app has the file that an alias leads to, but not the alias. */
  | { readonly kind: "alias"; readonly via: string }
  | { readonly kind: "outside"; readonly name: string };

export interface Lack {
  readonly request: Request;
  readonly strength: Strength;
  readonly missing: Missing;
}

export class Lacks {
  private readonly base: Resolver;
  private readonly own: Resolver;
  private readonly kept: ReadonlySet<Member>;
  private readonly lost: LostPackages;
  private readonly isPreserved: PathTest;
  /** One lost alias, or one lost package of types, would otherwise be reported at every import. */
  private readonly saidOnce = new Set<string>();

  constructor(private readonly ejected: EjectedApp) {
    const { project, app, files } = ejected;
    const { named } = project.packages as WorkspacePackages;
    this.base = baseResolver(named.workspace);
    this.own = new Resolver(new Tree(new Snapshot(files, undefined, project.snapshot.folder)), this.base.names);
    this.kept = new Set([named.workspace.root, ...shareOf(named, app).kept]);
    this.lost = new LostPackages(ejected, this.own.tree);
    this.isPreserved = preservedBy(new ErrorCollector().attempt(() => project.blueprint.preserve(app)) ?? []);
  }

  in(path: string): Lack[] {
    const matters = (request: Request): boolean => this.lackOf(path, request) !== undefined;
    return requestsIn(path, this.ejected.files.get(path) as EjectedFile, matters).flatMap((request) => {
      const lack = this.lackOf(path, request);
      const key = lack && this.keyOf(lack.missing);
      if (!lack || (key && this.saidOnce.has(key))) return [];
      if (key) this.saidOnce.add(key);
      return lack;
    });
  }

  private keyOf(missing: Missing): string | undefined {
    if (missing.kind === "alias") return missing.via;
    return missing.kind === "outside" && missing.name.startsWith("@types/") ? missing.name : undefined;
  }

  private lackOf(path: string, request: Request): Lack | undefined {
    const from = this.placeOf(this.ejected.choice.get(path) as ChosenFile);
    const target = this.base.resolve(from, request);
    if (!target) return undefined;
    const found =
      target.kind === "outside" ? this.lost.lackOf(from, request, target.name) : this.missingAt(path, request, target);
    const strength = found && strengthOf(this.base, from, request, target);
    return strength && { request, missing: found.missing, strength: weakerOf(strength, found.atMost ?? "needed") };
  }

  /** A template, or a file that replaces another, is written for the place that it goes to. */
  private placeOf({ source, nominalPath, origin }: ChosenFile): string {
    const standsIn = origin.rule?.kind === "template" || this.ejected.project.snapshot.has(nominalPath);
    return standsIn ? nominalPath : source;
  }

  private missingAt(
    path: string,
    request: Request,
    target: Inside,
  ): { missing: Missing; atMost?: Strength } | undefined {
    const { member, files, via } = target;
    const isLeft = member !== undefined && !this.kept.has(member);
    if (!isLeft && files.length === 0) return undefined;
    const after = this.own.resolve(path, request);
    const isLinked = via === undefined && request.form !== "path" && !request.text.startsWith(".");
    // A rule may give an app some files of a package, but that installs nothing under its name.
    const isMet =
      after?.kind === "inside" && after.files.length > 0 && !(isLeft && isLinked && after.member === member);
    if (isMet || this.isPreserved(target.path)) return undefined;
    if (isLeft) return { missing: { kind: "member", member } };
    const file = files[0] as string;
    if (via === undefined || !this.ejected.files.has(file))
      return { missing: { kind: "file", file, path: target.path } };
    // The name may still lead to the package, once that is built.
    return { missing: { kind: "alias", via }, atMost: after?.kind === "inside" ? "likely" : "needed" };
  }
}
