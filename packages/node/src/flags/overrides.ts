import type { MergeOptions } from "@flock-signals/config";
import {
  type FieldType,
  mergeParsed,
  parseValue,
  provenanceOf,
  spellingAt,
  typeForTextAt,
  typeLabel,
  warn,
} from "@flock-signals/config/internal";
import { type ErrorCode, FlockError, transaction } from "@flock-signals/core";
import { isPlainObject, setOwn } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import type { Override } from "./arguments.ts";

/** A flag that has been read. */
interface Setting {
  readonly override: Override;
  readonly value: unknown;
  /** The text of the value or, for an array, of each item. */
  readonly spelling: unknown;
}

function refuse(code: ErrorCode, { flag, path }: Override, reason: string): never {
  throw new FlockError(code, `${reason} (from ${flag})`, { path });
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

function read(override: Override, type: FieldType): Setting {
  const text = textOf(override, type);
  if (typeof text === "boolean") return { override, value: text, spelling: undefined };
  const value = parseValue(text, type, override.path, override.flag);
  const spelling = Array.isArray(value) ? value.map((_, i) => spellingAt(text, i) ?? text) : text;
  return { override, value, spelling };
}

/** A flag for an array adds to what an earlier one gave. */
function joined(earlier: Setting | undefined, later: Setting): Setting {
  if (!Array.isArray(earlier?.value) || !Array.isArray(later.value)) return later;
  const spelling = [earlier.spelling, later.spelling].flat();
  return { ...later, value: [...earlier.value, ...later.value], spelling };
}

/** The same for `a.0` and `a[0]`. A path that cannot be parsed is left for the merge to refuse. */
function pathSteps({ path }: Override): string[] {
  try {
    return parsePath(path).map(String);
  } catch {
    return [path];
  }
}

/** Whether merging a value replaces what lies at these keys below it. A map replaces only its own keys. */
function replaces(value: unknown, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined || !isPlainObject(value)) return true;
  return Object.hasOwn(value, key) && replaces(value[key], rest);
}

function undoes(later: Setting, earlier: Setting): boolean {
  const [whole, part] = [pathSteps(later.override), pathSteps(earlier.override)];
  const isInside = part.length > whole.length && whole.every((key, i) => key === part[i]);
  return isInside && replaces(later.value, part.slice(whole.length));
}

/** Applies flags in order, as one change. Gives the values by path, in the order of their last flags. */
export function applyOverrides(
  cfg: object,
  overrides: readonly Override[],
  options: MergeOptions,
): Record<string, unknown> {
  const applied = new Map<string, Setting>();
  function apply(override: Override): void {
    const { path, flag } = override;
    const type = typeForTextAt(cfg, path);
    const id = formatPath(pathSteps(override));
    const setting = joined(
      type.name === "array" ? applied.get(id) : undefined,
      read(override, type),
    );
    mergeParsed(cfg, path, setting, { ...options, source: flag });
    for (const [lostId, lost] of applied) {
      if (!undoes(setting, lost)) continue;
      const reason = `${lost.override.flag} has no effect, because ${flag} comes later and replaces it. Put ${flag} first.`;
      warn(lost.override.path, reason, provenanceOf(flag, options), "bad-argument");
      applied.delete(lostId);
    }
    applied.delete(id);
    applied.set(id, setting);
  }
  transaction(cfg, () => overrides.forEach(apply));
  const values = {};
  for (const { override, value } of applied.values()) setOwn(values, override.path, value);
  return values;
}
