import { type ErrorCode, FlockError, type Key } from "@flock-signals/core";
import { setOwn, setSource, sourceOf } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { isMap, LINK_TAG } from "../format.ts";
import { limitOf, warn } from "../options.ts";
import type { Input } from "./input.ts";
import { readPlain } from "./scalars.ts";
import { standIn } from "./stand-in.ts";
import type { Collection, Entry, Labelled, Scalar, Syntax } from "./syntax.ts";

/** Gives the value of a tagged part of the text. */
export type TagReader = (reader: Reader, tag: string, syntax: Labelled) => unknown;

export const readInert: TagReader = (reader, tag, syntax) =>
  reader.input.notation.readTag(reader, tag, syntax);

/** What a part of the text says, past its anchors and aliases. */
export function untangle(syntax: Syntax): Syntax {
  if (syntax.kind === "alias") return untangle(syntax.target);
  return syntax.kind === "labelled" && !syntax.tag ? syntax.value : syntax;
}

/** How a whole number in JSON, or behind `!!float`, is written. Python tells `1.0` from `1`. */
function numeralOf(syntax: Syntax): string | undefined {
  if (syntax.kind === "scalar") return syntax.text;
  if (syntax.kind !== "labelled" || syntax.value.kind !== "scalar") return undefined;
  const isFloat = syntax.tag === "!!float" || syntax.tag === "!!python/float";
  return isFloat ? Number(syntax.value.text).toFixed(1) : undefined;
}

/** For each entry that repeats a key, the one before it. */
function repeatsIn(entries: readonly Entry[]): Map<Entry, Entry> {
  const [latest, repeats] = [new Map<string, Entry>(), new Map<Entry, Entry>()];
  for (const entry of entries.filter(({ merges }) => !merges)) {
    if (latest.has(entry.key)) repeats.set(entry, latest.get(entry.key)!);
    latest.set(entry.key, entry);
  }
  return repeats;
}

/** Turns syntax into values, and notes the source of each. Every alias gives a copy of its own. */
export class Reader {
  readonly keys: Key[] = [];
  private nodes = 0;
  /** Scalars behind anchors are read once, however often they are repeated. */
  private readonly repeated = new Map<Syntax, unknown>();
  private openAliases = 0;
  private linkedLength = 0;
  private readonly warnedColumns = new Set<string>();

  constructor(
    readonly input: Input,
    private readonly readTag: TagReader,
    /** A text that is being edited is read for its values alone, which is much quicker. */
    private readonly wantsValuesOnly = false,
  ) {}

  get path(): string {
    return formatPath(this.keys);
  }

  error(offset: number, reason: string, code?: ErrorCode): FlockError {
    return this.input.error(offset, reason, code, this.path);
  }

  warn(offset: number, reason: string): void {
    if (this.openAliases === 0) warn(this.input.options, this.error(offset, reason));
  }

  /** Counts a linked file towards the limits of the text that names it. */
  countLinked(values: number, length: number, offset: number): void {
    this.nodes += values;
    this.input.checkNodes(this.nodes, offset);
    this.linkedLength += length;
    const most = limitOf(this.input.options, "bytes");
    if (this.linkedLength <= most) return;
    const reason = `the CSV files together are larger than ${most} bytes.`;
    throw this.error(offset, `${reason} Raise limits.bytes to read them.`, "limit");
  }

  /** A value that stands under a key of the one being read. */
  valueAt(key: Key, syntax: Syntax): unknown {
    this.keys.push(key);
    const value = this.value(syntax);
    this.keys.pop();
    return value;
  }

  value(syntax: Syntax): unknown {
    if (syntax.kind === "alias") {
      this.openAliases++;
      try {
        return this.value(syntax.target);
      } finally {
        this.openAliases--;
      }
    }
    if (syntax.kind === "labelled" && !syntax.tag) return this.value(syntax.value);
    this.input.checkNodes(++this.nodes, syntax.start);
    const content = syntax.kind === "labelled" ? syntax.value : syntax;
    const isLink = syntax.kind === "labelled" && syntax.tag === `!${LINK_TAG}`;
    if (this.openAliases === 0 || content.kind !== "scalar" || isLink) return this.read(syntax);
    if (!this.repeated.has(syntax)) this.repeated.set(syntax, this.read(syntax));
    return this.repeated.get(syntax);
  }

  private read(syntax: Scalar | Collection | Labelled): unknown {
    if (syntax.kind === "labelled") return this.tagged(syntax);
    const { input } = this;
    if (syntax.kind !== "scalar") input.checkDepth(this.keys.length + 1, syntax.start);
    if (this.openAliases === 0 && !this.wantsValuesOnly) input.notation.checkValue?.(this, syntax);
    if (syntax.kind === "scalar")
      return syntax.style === "plain" ? readPlain(syntax.text) : syntax.text;
    if (syntax.kind === "map") return this.map(syntax);
    const list: unknown[] = [];
    for (const entry of syntax.entries) this.store(list, list.length, entry);
    return list;
  }

  /** Warns once for a column, however many of its rows have the same slip, or once for a `kind`. */
  warnOnce(offset: number, reason: string, kind?: string): void {
    const column = this.keys.map((key) => (typeof key === "number" ? 0 : key));
    const id = kind ?? JSON.stringify(column);
    if (!this.warnedColumns.has(id)) this.warn(offset, reason);
    this.warnedColumns.add(id);
  }

  private tagged(syntax: Labelled): unknown {
    const { length } = this.keys;
    try {
      return this.readTag(this, syntax.tag!, syntax);
    } catch (error) {
      const isLocal = error instanceof FlockError && error.code !== "limit" && length > 0;
      if (!isLocal || this.input.options.errors !== "record") throw error;
      this.keys.length = length;
      const { value } = syntax;
      const isFormula = syntax.tag === "!rule" && value.kind === "scalar";
      return standIn(error, isFormula ? value.text : undefined);
    }
  }

  private store(container: object, key: Key, entry: Entry): void {
    const value = this.valueAt(key, entry.value);
    setOwn(container, key, value);
    if (this.wantsValuesOnly) return;
    const written = untangle(entry.value);
    // A null says what type it means.
    const isLoose = this.input.notation.hasBareText && value !== null;
    const isPlain = isLoose && written.kind === "scalar" && written.style === "plain";
    setSource(container, key, {
      location: this.input.locate(typeof key === "number" ? entry.value.start : entry.start),
      unquoted: isPlain ? written.text : undefined,
      numeral: !isPlain && Number.isInteger(value) ? numeralOf(written) : undefined,
    });
  }

  private map({ entries }: Collection): object {
    const map = {};
    let repeats: Map<Entry, Entry> | undefined;
    for (const entry of entries) {
      const { key, start } = entry;
      if (entry.merges) {
        this.merge(map, entry);
        continue;
      }
      if (Object.hasOwn(map, key)) repeats ??= repeatsIn(entries);
      const earlier = repeats?.get(entry);
      if (earlier) {
        const [first, last] = [earlier.start, start].map((at) => this.input.locate(at).line);
        this.warn(start, `"${key}" is set on line ${first} and on line ${last}. The last wins.`);
      }
      this.store(map, key, entry);
    }
    return map;
  }

  /** A map's own keys win over merged ones, and earlier merged maps over later ones. */
  private merge(map: object, entry: Entry): void {
    // A chain of merges is as deep for the stack as nesting is.
    this.input.checkDepth(this.openAliases, entry.start);
    for (const source of [this.value(entry.value)].flat()) {
      if (!isMap(source)) throw this.error(entry.start, "<< takes a map, or a list of maps.");
      for (const key of Object.keys(source)) {
        if (Object.hasOwn(map, key)) continue;
        setOwn(map, key, source[key]);
        const written = sourceOf(source, key);
        if (written) setSource(map, key, written);
      }
    }
  }
}
