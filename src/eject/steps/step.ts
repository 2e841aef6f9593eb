import { hash } from "node:crypto";
import type { ChosenFile } from "../choose-files.ts";
import type { Change, Draft, Editor } from "../origins/draft.ts";

/** Equal fingerprints promise equal results. There is none where a user's code decides the result. */
export type Fingerprint = string | undefined;

/** One transformation, set up for one app. Ejecting, `affected`, `check` and `blame` know it only through this. */
export interface Step extends Editor {
  /** Set if it changes only texts that match this. Most files match no step's, and pass unread for all other apps. */
  readonly trigger?: RegExp;
  /** Set if `mayApply` holds only at or below these paths. */
  readonly roots?: readonly string[];
  /** Goes by the path and the rule alone. It is never wrongly false. */
  mayApply(file: ChosenFile): boolean;
  /** All that the result depends on besides the text. */
  inputs(file: ChosenFile): Fingerprint;
  apply(file: ChosenFile, draft: Draft): Change;
  /** If it still lacks something that it looked for: what throws the fault, should it have had all of its files. */
  unfinished?(): (() => void) | undefined;
}

/** The `inputs` of a step that depends on the same plain data for every file. */
export function sameInputs(data: () => unknown): () => string {
  let known: string | undefined;
  return () => {
    known ??= hash("sha1", JSON.stringify(data()));
    return known;
  };
}
