// A merge is ordinary writes, so the guard has its say. What is added here is that keys must be
// known, that maps merge, and that text is read.

import type { FlockError, Key } from "@flock-signals/core";
import {
  ABSENT,
  isTree,
  nearest,
  setOwn,
  setSource,
  sourceOf,
  unknownKey,
  unstatedRows,
} from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath, keyIn, keysTo, pathTo } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { replace } from "../declarations.ts";
import { ANY, nameOfValue } from "../field-type.ts";
import { Admission } from "../guard/admission.ts";
import { definitionFrom } from "../guard/definitions.ts";
import { settledTypeAt, typeForText } from "../guard/field-types.ts";
import { replacesAlias } from "../guard/guard.ts";
import { isIgnored, retirementOf } from "../guard/retirement.ts";
import { has, isOn } from "../guard/section.ts";
import { followAliases, markerOf } from "../guard/special-rules.ts";
import {
  blame,
  currentProvenance,
  locatedAt,
  warn,
  withProvenance,
  writtenAt,
} from "../provenance.ts";
import { describedType, descriptionAt } from "../schema/schema.ts";
import { spellingAt } from "../spelling.ts";
import {
  Ancestors,
  checkDepth,
  childKeys,
  definedAt,
  emptyLike,
  isBranch,
  isCalculated,
  isMap,
  isMarked,
  isUnset,
  MISSING,
  type Tree,
} from "../trees.ts";
import { type Read, written } from "./text.ts";

function unknownIn(
  node: object,
  keys: readonly Key[],
  known: string[],
  rest: readonly Key[] = [],
): FlockError {
  const path = formatPath([...keysTo(node), ...keys, ...rest]);
  const name = `${keys.at(-1)}`;
  const [section, ...below] = name.split(".");
  const reason =
    below.length > 0 && known.includes(section!)
      ? `there is no key "${name}". A key is not a path: nest ${below.join(".")} under ${section}.`
      : unknownKey(path, name, known).reason;
  return blame("unknown-key", path, reason);
}

export class Merger {
  private readonly ancestors = new Ancestors();

  /** With `isVerbatim`, `???` is text like any other, as it is in a flag. */
  constructor(
    private readonly newKeys: boolean,
    private readonly isVerbatim = false,
  ) {}

  map(node: object, other: Tree): void {
    for (const key of Object.keys(other)) {
      const value = definedAt(other, key);
      // An option that a program has left unset overrides nothing.
      if (value !== undefined || sourceOf(other, key)) this.keyOf(node, key, value, other);
    }
  }

  /** Merges the value that `definition` has for one key. */
  keyOf(node: object, key: Key, value: unknown, definition: object): void {
    const source = sourceOf(definition, key);
    const whole = currentProvenance();
    const part = { ...whole, spelling: spellingAt(whole.spelling, key) };
    withProvenance(writtenAt(part, source), () => {
      if (isIgnored(node, [key], value, currentProvenance())) return;
      this.field(node, key, written(value, source), replacesAlias(value));
    });
  }

  /** Merges a value at a path, which may lead through aliases and into arrays. */
  path(root: object, keys: readonly Key[], read: Read, replaces: boolean): void {
    if (isIgnored(root, keys, undefined, currentProvenance())) return;
    let node = root;
    for (const [depth, step] of keys.entries()) {
      const key = keyIn(node, step);
      const rest = keys.slice(depth + 1);
      if (Array.isArray(node) && !(typeof key === "number" && key < node.length)) {
        const reason = `there is no item ${step} in an array of length ${node.length}.`;
        throw blame("unknown-key", formatPath([...keysTo(node), step, ...rest]), reason);
      }
      const held = rest.length > 0 && definitionAt(...followAliases(node, key));
      if (rest.length === 0) this.field(node, key, read, replaces);
      else if (!isNode(held)) this.beyond(node, key, held, rest, read);
      if (!isNode(held)) return;
      node = held;
    }
  }

  /** Deals with a path that goes on where there is no section. */
  private beyond(node: object, key: Key, held: unknown, rest: readonly Key[], read: Read): void {
    const path = formatPath([...keysTo(node), key, ...rest]);
    const here = pathTo(node, key);
    if (isCalculated(held)) {
      throw blame("read-only", path, `${here} is calculated by a rule. Override it whole.`);
    }
    if (held !== ABSENT && held !== null && held !== undefined) {
      throw blame("unknown-key", path, `${here} is of type ${nameOfValue(held)}, and has no keys.`);
    }
    if (this.isOpen(node) || (descriptionAt(node, [])?.isOpen && held === ABSENT)) {
      const value = read(() => describedType(node, [key, ...rest]) ?? ANY);
      const nested = rest.reduceRight((inner, step) => ({ [step]: inner }), value);
      this.field(node, key, () => nested, false);
    } else if (held !== ABSENT || describedType(node, [key])) {
      const cure = describedType(node, [key]) ? "{}, or to build in a flag," : "a map";
      throw blame("unknown-key", path, `${here} is not set. Set it to ${cure} first.`);
    } else {
      throw unknownIn(node, [key], this.knownKeys(node), rest);
    }
  }

  private isOpen(node: object): boolean {
    return this.newKeys || isOn(node, "allowsNewKeys");
  }

  private knownKeys(node: object): string[] {
    return [...new Set([...Object.keys(node), ...(descriptionAt(node, [])?.keys ?? [])])];
  }

  private field(holder: object, name: Key, read: Read, replaces: boolean): void {
    const [node, key] = replaces ? [holder, name] : followAliases(holder, name);
    const given = read(() => typeForText(node, key));
    const value = isNode(given) ? definitionFrom(given) : given;
    if (isMarked(value, "remove")) this.remove(node, key);
    else this.write(node, key, value);
  }

  private write(node: object, key: Key, value: unknown): void {
    const described = describedType(node, [key]);
    const isKnown =
      has(node, key) || described || Array.isArray(node) || descriptionAt(node, [])?.isOpen;
    if (!isKnown && !this.isOpen(node)) throw unknownIn(node, [key], this.knownKeys(node));
    const held = definitionAt(node, key);
    const hasRows = (): boolean =>
      isCalculated(held) || (isBranch(held) && childKeys(held).length > 0);
    if (unstatedRows.has(tableInfo(value)?.rows as object) && hasRows()) {
      const reason = "a merge replaces a table whole, and this one has no rows.";
      throw blame(
        "bad-argument",
        pathTo(node, key),
        `${reason} Give them, or inherit them with _BASE_.`,
      );
    }
    if (isMap(value) && isBranch(held) && isMap(held)) this.map(held, value);
    else if (isUnset(value) && this.outlasts(held, value)) this.keep(node, key, value);
    else if (value === null && described?.optional && !described.nullable)
      delete (node as Tree)[key];
    else setOwn(node, key, this.subtree(node, [key], value, false));
  }

  /** Whether what a key holds stays when an unset value is merged over it. */
  private outlasts(held: unknown, unset: unknown): boolean {
    if (held === ABSENT) return false;
    if (unset === MISSING) return !this.isVerbatim;
    // One declaration takes the place of another.
    return held !== null && held !== undefined && markerOf(held)?.tag !== "required";
  }

  private keep(node: object, key: Key, unset: unknown): void {
    const provenance = currentProvenance();
    if (unset !== MISSING) {
      // The two must still agree on the field's type.
      new Admission(node, !isOn(node, "ignoresTypes")).field(key, unset, settledTypeAt(node, key));
    } else if (!provenance.location) {
      // A file's reader has said this already.
      const reason = `${MISSING} means that no value is given, so the field keeps its own. To store that text, assign it.`;
      warn(pathTo(node, key), reason, provenance, "required");
    }
  }

  /** A missing key is no error, as `!remove` may be meant for a key of a file's base. */
  private remove(node: object, key: Key): void {
    const guess = !has(node, key) && nearest(`${key}`, Object.keys(node));
    if (guess) warn(pathTo(node, key), `there is no such key to remove. Did you mean "${guess}"?`);
    if (Array.isArray(node)) node.splice(key as number, 1);
    else delete (node as Tree)[key];
  }

  /** A value that is written whole, with its text read and nothing shared with another model. */
  private subtree(node: object, keys: readonly Key[], value: unknown, inList: boolean): unknown {
    if (isMarked(value, "replace")) return replace(this.subtree(node, keys, value.value, inList));
    if (!isTree(value)) return value;
    if (isNode(value)) return this.subtree(node, keys, definitionFrom(value), inList);
    const path = (): string => formatPath([...keysTo(node), ...keys]);
    return this.ancestors.within(value, path, () => this.copy(node, keys, value, inList));
  }

  private copy(node: object, keys: readonly Key[], value: Tree, inList: boolean): Tree {
    checkDepth(keys.length, () => pathTo(node, keys[0]));
    const description = descriptionAt(node, keys);
    const isClosed = description?.type.name === "object" && !description.isOpen && isMap(value);
    // yacs leaves alone whatever is inside a YAML list.
    const isItem = inList || Array.isArray(value);
    const copy = emptyLike(value);
    for (const key of childKeys(value)) {
      const [below, source] = [[...keys, key], sourceOf(value, key)];
      const type = description?.child(key)?.type;
      let child = definedAt(value, key);
      if (
        isClosed &&
        !type &&
        !isCalculated(child) &&
        !this.isOpen(node) &&
        !retirementOf(node, below)
      ) {
        const provenance = locatedAt(currentProvenance(), source?.location);
        throw withProvenance(provenance, () => unknownIn(node, below, description.keys));
      }
      if (type || !isItem) child = written(child, source)(() => type ?? ANY);
      setOwn(copy, key, this.subtree(node, below, child, isItem));
      if (source) setSource(copy, key, source);
    }
    return copy;
  }
}
