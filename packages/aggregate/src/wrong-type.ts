import type { FlockError, Key } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { describe, type Picker } from "./arguments.ts";
import { errorAt, type Location } from "./relations/row.ts";

/** The error for a picked value of the wrong type. `needs` is like "sum() needs a number". */
export function wrongType(
  needs: string,
  location: Location,
  picker: Picker,
  value: unknown,
): FlockError {
  const field: readonly Key[] = typeof picker === "function" || location.label ? [] : picker;
  const path = formatPath([...parsePath(location.path), ...field]);
  let cure = "Correct it, or convert it in a callback.";
  if (value === undefined) cure = "Check the name of the field, or give a default in a callback.";
  else if (isPlainObject(value)) cure = "Pick one of its fields.";
  const reason = `${needs}, not ${describe(value)}. ${cure}`;
  return errorAt("type-mismatch", { ...location, path }, reason);
}
