import { unique } from "../../support/collections.ts";
import type { Edit } from "../../support/edits.ts";
import { locate, type Problem } from "../../support/problem.ts";
import { cutItems } from "./cut.ts";
import { orphanedBy } from "./definitions.ts";
import { type Dep, type Entry, MIX_EXS, type MixProject } from "./read-project.ts";
import { hasWholeFences } from "./sequence.ts";

export interface PrunedProject {
  readonly edits: readonly Edit[];
  /** The deps that the edits leave. Absent when they cannot be known. */
  readonly deps?: readonly Dep[];
  readonly warnings: readonly Problem[];
}

/** Takes out the unused deps, and the functions, attributes and variables that only they needed. */
export function pruneProject(
  text: string,
  project: MixProject,
  isUnused: (dep: Dep) => boolean,
  takesCommentsBelow: boolean,
): PrunedProject {
  if (project.obstacle) return { edits: [], warnings: [keptWhole(project.obstacle)] };
  const goes = ({ deps }: Entry): boolean => deps.length > 0 && deps.every(isUnused);
  const removed = project.entries.filter(goes);
  const orphans = orphanedBy(removed, project.definitions);
  const cuts = [
    ...removed.map(({ start, end, list }) => ({ start, end, block: list })),
    ...orphans.flatMap((one) => one.statements),
  ];

  const stuck = cuts.find(({ start, end, block }) => !block || !hasWholeFences(text.slice(start, end)));
  if (stuck) {
    const location = locate(MIX_EXS, text, stuck.start);
    const obstacle = stuck.block
      ? {
          message: "a fence has only one of its ends in this unused code",
          hint: "put the fence around it or inside it.",
        }
      : { message: "this definition would be left unused", hint: "put it on lines of its own in a do block." };
    return {
      edits: [],
      deps: project.entries.flatMap(({ deps }) => deps),
      warnings: [keptWhole({ ...obstacle, location })],
    };
  }

  const starts = new Set(cuts.map(({ start }) => start));
  const edits = [
    ...unique(cuts.flatMap(({ block }) => block ?? [])).flatMap((block) =>
      cutItems(text, block, starts, takesCommentsBelow),
    ),
    ...orphans.filter((one) => one.statements.length === 0).map(({ start }) => ({ start, end: start, text: "_" })),
  ];
  const left = project.entries.filter((entry) => !goes(entry));
  const warnings = left.flatMap(({ start, deps }) =>
    unique(deps.filter(isUnused).map(({ name }) => name)).map((name) => ({
      message: `the unused Mix dep "${name}" is kept, because this code may also give a dep that is needed`,
      location: locate(MIX_EXS, text, start),
      hint: "give each dep a list item of its own.",
    })),
  );
  return { edits, deps: left.flatMap(({ deps }) => deps), warnings };
}

function keptWhole(obstacle: Problem): Problem {
  return { ...obstacle, message: `${MIX_EXS} is kept whole, because ${obstacle.message}` };
}
