import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { Blueprint, TemplateEngine } from "../../project/model.ts";
import { isTemplate } from "../choose-files.ts";
import { templateEdits } from "../origins/template-lines.ts";
import type { Step } from "./step.ts";

export function templateStep({ blueprint }: BaseProject, app: ResolvedApp): Step {
  return {
    name: "template",
    isAuthor: true,
    mayApply: isTemplate,
    inputs: () => undefined,
    apply: ({ source }, draft) => {
      const { render, tag } = engineOf(blueprint, source);
      const text = render(source, draft.text, app);
      return { text, findEdits: () => templateEdits(draft.text, text, tag, (other) => render(source, other, app)) };
    },
  };
}

export function engineOf({ templateEngines }: Blueprint, template: string): TemplateEngine {
  const engine = templateEngines[template.slice(template.lastIndexOf("."))];
  if (!engine) throw new Error(`no engine renders ${template}`);
  return engine;
}
