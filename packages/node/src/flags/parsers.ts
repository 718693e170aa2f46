import type { TypeOfField, ValueOfType } from "@flock-signals/config";
import { customParsers, typeNamed } from "@flock-signals/config/internal";
import { FlockError } from "@flock-signals/core";

/**
 * Has the flags and variables for fields of a type read by `parse`, which throws to refuse a text. The type is a
 * class, or a name that `placeholder` and `required` can then use. Returns the function that undoes it.
 *
 * @example
 * registerParser(URL, (text) => new URL(text));
 * const defaults = config({ data: new URL("file:///train") });
 * const flags = await parseFlags(["--config.data=file:///test"], { config: defaults });
 * flags.config.data.pathname; // => "/test"
 */
export function registerParser<const Type extends TypeOfField>(
  type: Type,
  parse: (text: string) => ValueOfType<Type>,
): () => void {
  const name = typeNamed(type);
  if (typeof parse !== "function") {
    throw new FlockError("bad-argument", "registerParser() needs a function from text to a value.");
  }
  customParsers.set(name, parse);
  return () => {
    if (customParsers.get(name) === parse) customParsers.delete(name);
  };
}
