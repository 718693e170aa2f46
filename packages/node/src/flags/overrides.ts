import { type MergeOptions, mergeFlat } from "@flock-signals/config";
import { type FieldType, typeAtPath, typeLabel } from "@flock-signals/config/internal";
import { type ErrorCode, FlockError, transaction } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import type { Override } from "./arguments.ts";
import { parseValue } from "./parsers.ts";

const UNKNOWN: FieldType = { name: "any" };

function refuse(code: ErrorCode, { flag, path }: Override, reason: string, cause?: unknown): never {
  throw new FlockError(code, `${reason} (from ${flag})`, { path, ...(!!cause && { cause }) });
}

/** A bad path is left for the merge to refuse, which knows what to suggest. */
function typeOf(cfg: object, path: string): FieldType {
  try {
    return typeAtPath(cfg, parsePath(path)) ?? UNKNOWN;
  } catch (error) {
    if (error instanceof FlockError) return UNKNOWN;
    throw error;
  }
}

/** The flag's text, or the boolean that it stands for without one. */
function textOf(override: Override, type: FieldType): string | boolean {
  const { flag, inline, next, isNegated } = override;
  const isSwitch = type.name === "boolean" || type.name === "any";
  if (isNegated) {
    if (!isSwitch)
      refuse(
        "unknown-key",
        override,
        `only a boolean has a flag that starts with "no", and this is of type ${type.name}.`,
      );
    if (inline !== undefined) refuse("bad-argument", override, "this flag takes no value.");
    return false;
  }
  if (inline !== undefined) return inline;
  // Any other word after a switch is the program's own, such as the name of a file.
  if (type.name === "boolean" && !/^(?:true|false)$/i.test(next ?? "")) return true;
  const text = override.takeNext();
  if (text !== undefined || isSwitch) return text ?? true;
  return refuse("bad-argument", override, `this needs a value: ${flag}=<${typeLabel(type)}>.`);
}

function readValue(override: Override, type: FieldType): unknown {
  const text = textOf(override, type);
  if (typeof text === "boolean") return text;
  try {
    return parseValue(text, type);
  } catch (cause) {
    const reason = `expected ${type.name}, but got string ${JSON.stringify(text)}.`;
    return refuse(
      "type-mismatch",
      override,
      `${reason} ${(cause as Error | undefined)?.message ?? cause}`,
      cause,
    );
  }
}

/** Applies flags in order, as one change. Gives the values by path, in the order of their last flags. */
export function applyOverrides(
  cfg: object,
  overrides: readonly Override[],
  options: MergeOptions,
): Record<string, unknown> {
  const applied = new Map<string, [path: string, value: unknown]>();
  transaction(cfg, () => {
    for (const override of overrides) {
      const { path, flag } = override;
      const type = typeOf(cfg, path);
      let value = readValue(override, type);
      const id = type === UNKNOWN ? path : formatPath(parsePath(path).map(String));
      const [, earlier] = applied.get(id) ?? [];
      if (type.name === "array" && Array.isArray(earlier) && Array.isArray(value)) {
        value = [...earlier, ...value];
      }
      mergeFlat(cfg, { [path]: value }, { ...options, source: flag });
      applied.delete(id);
      applied.set(id, [path, value]);
    }
  });
  const values = {};
  for (const [path, value] of applied.values()) setOwn(values, path, value);
  return values;
}
