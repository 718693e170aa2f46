import { FlockError } from "@flock-signals/core";

/**
 * Saves the instances of one class as data, and makes them again.
 *
 * @example
 * const url = { class: URL, encode: (it: URL) => it.href, decode: (href: string) => new URL(href) };
 * toYaml(flock({ home: new URL("file:///a") }), { types: { Url: url } }); // => "home: !Url file:///a\n"
 */
export interface Codec<Instance = unknown, Data = unknown> {
  readonly class: abstract new (...args: never[]) => Instance;
  encode(instance: Instance): Data;
  decode(data: Data): Instance;
}

/** Codecs, by the name under which their instances are saved. */
export type Codecs = Readonly<Record<string, Codec>>;

/** How much a file may ask of its reader. More is refused with `limit`. */
export interface Limits {
  /** The size of a file. 16 MB by default. */
  readonly bytes?: number | undefined;
  /** Levels of nesting. 200 by default. */
  readonly depth?: number | undefined;
  /** Values, counted after aliases are expanded, with the cells of CSV files. A million by default. */
  readonly nodes?: number | undefined;
  /** Characters in a formula. 10,000 by default. */
  readonly formulaLength?: number | undefined;
  /** Steps in one run of a formula. Ten million by default. */
  readonly formulaSteps?: number | undefined;
}

/** Options of the functions that read a definition. */
export interface ReadOptions {
  /** The name that errors and origins give to the text. */
  readonly file?: string | undefined;
  /** More functions for formulas to call. */
  readonly functions?: Readonly<Record<string, (...args: never[]) => unknown>> | undefined;
  readonly types?: Codecs | undefined;
  readonly limits?: Limits | undefined;
  /** With `"record"`, a bad formula or tag becomes a rule that fails, for `check` to list. */
  readonly errors?: "throw" | "record" | undefined;
  /** Hears of what loads but is likely a slip, such as a repeated key. By default, the console. */
  readonly onWarning?: ((warning: FlockError) => void) | undefined;
  /** Makes every warning an error. */
  readonly strict?: boolean | undefined;
}

/** Rows that a model keeps in another file. A link may also have the options for reading them. */
export interface Link {
  /** As the model spells it: a path from the model's folder. */
  readonly file: string;
  readonly encoding?: string | undefined;
}

/** Gives the text of a link in the file `model`, and the name for messages to call it by. */
export type OpenLink = (link: Link, model: string | undefined) => { file: string; text: string };

/** What the other packages may pass to a reader, besides. */
export interface TextOptions extends ReadOptions {
  /** With this, reading goes on past each YAML value that does not parse. */
  readonly onFault?: ((fault: FlockError) => void) | undefined;
  /** Without this, a link is refused. */
  readonly openCsv?: OpenLink | undefined;
  /** Whether the text is to be merged into a config, whose fields decide what `NO` means. */
  readonly asLayer?: boolean | undefined;
}

/** Options of the functions that write a model. */
export interface WriteOptions {
  /** Whether to write rules as rules (the default), as their results, or not at all. */
  readonly rules?: "keep" | "values" | "omit" | undefined;
  /** Writes the value or a description of what cannot be saved, instead of throwing. */
  readonly bestEffort?: boolean | undefined;
  readonly sortKeys?: boolean | undefined;
  readonly types?: Codecs | undefined;
}

const DEFAULT_LIMITS = {
  bytes: 16 * 2 ** 20,
  depth: 200,
  nodes: 1_000_000,
  formulaLength: 10_000,
  formulaSteps: 10_000_000,
};

export function limitOf(options: ReadOptions, name: keyof Limits): number {
  const limit = options.limits?.[name] ?? DEFAULT_LIMITS[name];
  if (typeof limit === "number" && limit > 0) return limit;
  throw new FlockError("bad-argument", `limits.${name} must be a positive number.`);
}

/** Reports what loads but is likely a slip. With `strict`, it throws instead. */
export function warn(options: ReadOptions, warning: FlockError): void {
  if (options.strict) throw warning;
  if (options.onWarning) options.onWarning(warning);
  else console.warn(`warning: ${warning.message}`);
}
