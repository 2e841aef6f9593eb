/** The root's files and the lock, pruned for one app. They go in step, since a lock repeats parts of the others. */
import { remember } from "../../support/collections.ts";
import { applyEdits, type Edit } from "../../support/edits.ts";
import type { Warn } from "../../support/problem.ts";
import { type Document, partAt, readDocument } from "../documents/document.ts";
import type { Revision } from "../documents/revision.ts";
import { manifestPathOf } from "../locks/cut.ts";
import type { Lock, Member, PrunedLock, Selection } from "../locks/model.ts";
import { PACKAGE_JSON } from "../locks/settings.ts";
import type { Share } from "../share.ts";
import { parseManifest } from "../workspace.ts";
import { credentialEdits, SETTINGS_WITH_CREDENTIALS } from "./credentials.ts";
import { Mentions } from "./mentions.ts";
import { isRootFile, pruneRootFile } from "./root-files.ts";

/** By path and text, since all apps and most snapshots share them. */
const documents = new Map<string, Document>();

export class AppPruning {
  private mentions: Mentions | undefined;
  private result: PrunedLock | undefined;

  constructor(
    readonly share: Share,
    private readonly lock: () => Lock | undefined,
    /** A file as the app has it before pruning. Nothing stands for the Base Project's own. */
    private readonly textOf: (path: string) => string | undefined = () => undefined,
  ) {}

  /** Nothing for a project that has no lock. */
  prunedLock(): PrunedLock | undefined {
    this.result ??= this.lock()?.prune(this.selection());
    return this.result;
  }

  /** What the lock is pruned to. */
  selection(): Selection {
    const { workspace, kept } = this.share;
    const text = this.read(PACKAGE_JSON) as string;
    const root = {
      folder: "",
      manifest: parseManifest(PACKAGE_JSON, applyEdits(text, this.revise(PACKAGE_JSON, text).edits())),
    };
    const settingsFile = this.lock()?.settingsFile;
    const settings = settingsFile === undefined ? undefined : this.read(settingsFile);
    const asEjected = (member: Member): Member => {
      const path = manifestPathOf(member);
      const edited = this.textOf(path);
      const isSame = edited === undefined || edited === workspace.snapshot.readText(path);
      return isSame ? member : { ...member, manifest: parseManifest(path, edited) };
    };
    return {
      kept: [root, ...kept.map(asEjected)],
      members: workspace.members,
      settings: settingsFile && settings !== undefined ? documentOf(settingsFile, settings).value() : undefined,
    };
  }

  /** For any of the files but the lock. */
  edits(path: string, text: string, warn: Warn): Edit[] {
    const secrets = SETTINGS_WITH_CREDENTIALS.includes(path) ? credentialEdits(path, text, warn) : [];
    if (!isRootFile(path)) return secrets;
    const revision = this.revise(path, text);
    const isRepeatedInLock = path === PACKAGE_JSON || path === this.lock()?.settingsFile;
    for (const { file, keys } of (isRepeatedInLock && this.prunedLock()?.unusedSettings) || [])
      if (file === path) revision.remove(partAt(revision.document.root, ...keys));
    return [...secrets, ...revision.edits()];
  }

  private revise(path: string, text: string): Revision {
    this.mentions ??= new Mentions(this.share);
    return pruneRootFile(documentOf(path, text), this.share, this.mentions);
  }

  private read(path: string): string | undefined {
    const { snapshot } = this.share.workspace;
    return this.textOf(path) ?? (snapshot.has(path) ? snapshot.readText(path) : undefined);
  }
}

function documentOf(path: string, text: string): Document {
  return remember(documents, `${path}\0${text}`, () => readDocument(path, text));
}
