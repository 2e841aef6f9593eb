import type { Modifier, PerApp } from "../../project/model.ts";
import { bounded } from "../eval/budget.ts";
import { blockCall } from "../eval/control.ts";
import { expected, fun } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import type { Scope } from "../eval/scope.ts";
import { type Ast, type Call, keywordsOf, locationOf } from "../syntax/ast.ts";
import { appTerm } from "./app-term.ts";
import type { Filters } from "./per-path.ts";
import { withTools } from "./uniform-library.ts";

/** The function is evaluated only when a file is ejected that it applies to. */
export function readModifier(call: Call, outer: Scope, filters: Filters): PerApp<Modifier> {
  const [pattern, given] = call.args;
  if (!pattern || !given) throw raised("modify takes a path or a regex, and a function");
  const code = keywordsOf(call.args.at(-1))?.has("do") ? olderForm(call) : given;
  const location = locationOf(call);
  const files = filters.of(outer.evaluate(pattern), locationOf(pattern));
  const scope = outer.child();
  return (app) => ({
    files,
    location,
    apply: (text, tools) =>
      withTools(tools, () =>
        bounded(`modify on ${tools.path}`, location, () => {
          const modifier = fun(scope.child().evaluate(code));
          const result = modifier.arity === 1 ? modifier.call(text) : modifier.call(text, appTerm(app));
          if (typeof result !== "string") throw expected(`the new text of ${tools.path} from modify`, result);
          return result;
        }),
      ),
  });
}

/** `modify path, file, app do ... end` means `modify path, fn file, app -> ... end`. */
function olderForm(call: Call): Ast {
  const { head, body } = blockCall(call);
  return { kind: "fn", clauses: [{ patterns: head.slice(1), body }], span: call.span };
}
