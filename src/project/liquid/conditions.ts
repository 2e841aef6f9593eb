/** YAML once read `no` and `off` as false, and people still write them. To Liquid they are texts, and so true. */
import { type Context, IfTag, type Liquid, type Operators, UnlessTag, type Value } from "liquidjs";

export function refuseWordForFalse(value: unknown): void {
  if (typeof value !== "string" || !/^(no|off|false)$/i.test(value)) return;
  throw new Error(
    `the text "${value}" would count as true. Write the value as false, or compare it with == "${value}"`,
  );
}

export function guardedLogic(operators: Operators): Operators {
  type Operator = (...operands: unknown[]) => boolean;
  const guarded =
    (name: string): Operator =>
    (...operands) => {
      operands.forEach(refuseWordForFalse);
      return (operators[name] as Operator)(...operands);
    };
  return Object.fromEntries(["and", "or", "not"].map((name) => [name, guarded(name)]));
}

export function guardConditions(liquid: Liquid): void {
  liquid.registerTag(
    "if",
    class extends IfTag {
      constructor(...parts: ConstructorParameters<typeof IfTag>) {
        super(...parts);
        this.branches.forEach(guardBranch);
      }
    },
  );
  liquid.registerTag(
    "unless",
    class extends UnlessTag {
      constructor(...parts: ConstructorParameters<typeof UnlessTag>) {
        super(...parts);
        this.branches.forEach(guardBranch);
      }
    },
  );
}

function guardBranch({ value: condition }: { readonly value: Value }): void {
  const evaluate = condition.value.bind(condition);
  condition.value = function* (context: Context, isLenient?: boolean): Generator<unknown, unknown, unknown> {
    const result = yield evaluate(context, isLenient);
    refuseWordForFalse(result);
    return result;
  };
}
