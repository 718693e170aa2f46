import { FlockError, snapshot } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { type Keys, keysIn } from "./tree.ts";

export interface Problem {
  readonly keys: Keys;
  readonly error: FlockError;
}

const found = new WeakMap<object, readonly Problem[]>();

/** Unlike `check`, this skips the branches that an edit left alone: snapshots keep their identity. */
function problemsIn(values: unknown): readonly Problem[] {
  if (values instanceof FlockError) return [{ keys: [], error: values }];
  if (!isTree(values)) return [];
  if (found.has(values)) return found.get(values)!;
  // Looking through a row of plain values is quicker than remembering it.
  if (Object.values(values).every((value) => typeof value !== "object")) return [];
  const problems: Problem[] = [];
  for (const key of keysIn(values)) {
    for (const { keys, error } of problemsIn(Reflect.get(values, key))) {
      problems.push({ keys: [key, ...keys], error });
    }
  }
  found.set(values, problems);
  return problems;
}

/** Every value that cannot be calculated, as a dependency. Causes come before their effects. */
export function problemsOf(model: object): Problem[] {
  const problems = problemsIn(snapshot(model, { errors: "record" }));
  const isCause = ({ keys, error }: Problem): boolean => formatPath(keys) === error.path;
  return [...problems.filter(isCause), ...problems.filter((problem) => !isCause(problem))];
}
