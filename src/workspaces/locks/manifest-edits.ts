import type { Edit } from "../../support/edits.ts";
import { DEPENDENCY_FIELDS, fieldsAt } from "./fields.ts";
import type { Fields } from "./model.ts";
import type { JsonMember, JsonText } from "./syntax/json.ts";

const LISTS: ReadonlySet<string> = new Set([...DEPENDENCY_FIELDS, "peerDependenciesMeta"]);

/** npm and Bun repeat each workspace package's deps. Takes out those that its manifest no longer has. */
export function manifestEdits(json: JsonText, entry: JsonMember, manifest: Fields): Edit[] {
  const isListed = (field: string, name: string): boolean => Object.hasOwn(fieldsAt(manifest, field), name);
  return json.keepOnlyInner(entry, ({ key: field }, { key: name }) =>
    LISTS.has(field) ? [...LISTS].some((any) => isListed(any, name)) : true,
  );
}
