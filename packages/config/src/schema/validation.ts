// Holds a config's data to its schema. The schema's output supplies defaults, and nothing else.

import { FlockError, flock, type Key, untracked } from "@flock-signals/core";
import { beforeCommit, markerAt, onRollback, type Write } from "@flock-signals/core/guards";
import { ABSENT, isTree, Marker, setOwn } from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath, keysTo, pathTo, readPath, readStep } from "@flock-signals/core/paths";
import { isOn, sectionAt } from "../guard/section.ts";
import { blame, DEFAULT, type Provenance, withProvenance } from "../provenance.ts";
import {
  checkDepth,
  childKeys,
  definedAt,
  emptyLike,
  isBranch,
  isCalculated,
  isMap,
  type Tree,
} from "../trees.ts";
import type { Description } from "./json-schema.ts";
import { keysBetween, type Scope } from "./schema.ts";
import type { Issue, Schema, Verdict } from "./standard-schema.ts";

/** A key that holds no data: a rule, a sweep or an unset field. */
interface Gap {
  readonly keys: readonly Key[];
  readonly node: Tree;
  /** Where its value would go in the data. */
  readonly holder: Tree;
}

function isWithin(keys: readonly Key[], prefix: readonly Key[]): boolean {
  return prefix.length <= keys.length && prefix.every((key, i) => `${key}` === `${keys[i]}`);
}

function plainCopy(value: unknown, depth = 0): unknown {
  if (!isTree(value)) return value;
  checkDepth(depth);
  const copy = emptyLike(value);
  for (const key of childKeys(value)) setOwn(copy, key, plainCopy(value[key], depth + 1));
  return copy;
}

/** A config's data as its schema sees it. */
class Reading {
  private readonly gaps = new Set<Gap>();
  private readonly data: Tree;
  verdict: Verdict;

  constructor(private readonly scope: Scope) {
    this.data = this.dataOf(scope.root as Tree, []);
    this.verdict = scope.schema.judge(this.data);
  }

  /** What the schema has against the data, leaving out that the gaps are missing. */
  get issues(): Issue[] {
    const gaps = [...this.gaps];
    return this.verdict.issues.filter(({ keys }) => !gaps.some((gap) => isWithin(keys, gap.keys)));
  }

  /** Judges again, with the values that `read` gives for those gaps that the schema has keys for. */
  fill(read: (gap: Gap) => unknown): void {
    const { size } = this.gaps;
    for (const gap of this.gaps) {
      const value = this.isInSchema(gap.keys) ? read(gap) : ABSENT;
      if (value === ABSENT) continue;
      setOwn(gap.holder, gap.keys.at(-1)!, value);
      this.gaps.delete(gap);
    }
    if (this.gaps.size < size) this.verdict = this.scope.schema.judge(this.data);
  }

  private isInSchema(keys: readonly Key[]): boolean {
    const { issues, output } = this.verdict;
    return (
      this.scope.schema.describe(keys) !== undefined ||
      issues.some((issue) => isWithin(issue.keys, keys)) ||
      readPath(output, keys) !== ABSENT
    );
  }

  private dataOf(node: Tree, above: readonly Key[]): Tree {
    checkDepth(above.length, () => pathTo(node));
    const holder = emptyLike(node);
    for (const key of childKeys(node)) {
      const keys = [...above, key];
      const held = definitionAt(node, key);
      const isUnset = held === null && markerAt(node, key) !== undefined;
      if (isUnset || isCalculated(held) || held instanceof Marker)
        this.gaps.add({ keys, node, holder });
      else setOwn(holder, key, isNode(held) ? this.dataOf(held as Tree, keys) : node[key]);
    }
    return holder;
  }
}

function resultOf({ node, keys }: Gap): unknown {
  const key = keys.at(-1)!;
  try {
    const value = isCalculated(definitionAt(node, key)) ? node[key] : ABSENT;
    return value instanceof Marker ? ABSENT : plainCopy(value);
  } catch (error) {
    if (error instanceof FlockError) return ABSENT;
    throw error;
  }
}

function read(scope: Scope): Reading {
  const reading = new Reading(scope);
  reading.fill(resultOf);
  return reading;
}

type Missing = readonly [node: Tree, key: Key, value: unknown];

function* missingIn(
  node: Tree,
  output: unknown,
  description: Description | undefined,
): Generator<Missing> {
  const listed = description?.isDefinite ? description.keys : [];
  const offered = isMap(node) ? [...listed, ...(isMap(output) ? Object.keys(output) : [])] : [];
  for (const key of new Set([...childKeys(node), ...offered])) {
    const held = definitionAt(node, key);
    const given = readStep(output, key);
    if (isBranch(held)) {
      yield* missingIn(held, given, description?.child(key));
    } else if (held === ABSENT && !isOn(node, "frozen")) {
      const [value] = given === ABSENT ? description!.child(key)!.defaults : [given];
      if (value !== undefined) yield [node, key, value];
    }
  }
}

/** Adds the keys that the schema has defaults for, and says whether there were any. */
function addMissing({ root, schema }: Scope, { verdict }: Reading): boolean {
  let added = false;
  for (const [node, key, value] of missingIn(root as Tree, verdict.output, schema.description)) {
    setOwn(node, key, value);
    added ||= Object.hasOwn(node, key);
  }
  return added;
}

/** A copy of a definition without its nodes, which a model made from it would come to own. */
function detached(value: unknown): unknown {
  if (!isTree(value)) return value;
  const copy = emptyLike(value);
  for (const key of childKeys(value)) setOwn(copy, key, detached(definedAt(value, key)));
  return copy;
}

/** Adds defaults to a definition, writing to no model. Each round asks a trial model what is missing. */
export function completeDefinition(tree: Tree, schema: Schema): void {
  for (let added = true; added; ) {
    added = false;
    const root = flock(detached(tree) as Tree);
    const { output } = read({ root, schema }).verdict;
    for (const [node, key, value] of missingIn(root, output, schema.description)) {
      const holder = readPath(tree, keysTo(node));
      if (!isTree(holder) || isNode(holder)) continue;
      setOwn(holder, key, plainCopy(value));
      added = true;
    }
  }
}

let isFilling = false;

/** Whether the write in progress is of a default, which no lock keeps out. */
export function isFillingDefaults(): boolean {
  return isFilling;
}

function readWithDefaults(scope: Scope): Reading {
  isFilling = true;
  try {
    for (;;) {
      const reading = read(scope);
      if (!withProvenance(DEFAULT, () => addMissing(scope, reading))) return reading;
    }
  } finally {
    isFilling = false;
  }
}

export function fillDefaults(scope: Scope): void {
  if (!isFilling) readWithDefaults(scope);
}

/** The origin of the innermost key on a path that has one. */
function provenanceAt(root: object, keys: readonly Key[]): Provenance {
  let provenance = DEFAULT;
  let node: unknown = root;
  for (const key of keys) {
    if (!isNode(node)) break;
    provenance = sectionAt(node)?.versionAt(key)?.provenance ?? provenance;
    node = definitionAt(node, key);
  }
  return provenance;
}

function refusal({ root }: Scope, [first, ...others]: readonly Issue[]): FlockError {
  const pathOf = ({ keys }: Issue): string => formatPath([...keysTo(root), ...keys]);
  const lines = [first!.message, ...others.map((it) => `  ${pathOf(it)}: ${it.message}`)];
  return blame("type-mismatch", pathOf(first!), lines.join("\n"), provenanceAt(root, first!.keys));
}

/** What a schema has against the data under a node, with paths from that node. */
export function problemsUnder(scope: Scope, node: object): [Key[], FlockError][] {
  const above = keysBetween(scope.root, node);
  return read(scope)
    .issues.filter(({ keys }) => isWithin(keys, above))
    .map((issue) => [issue.keys.slice(above.length), refusal(scope, [issue])]);
}

/** The issues that each forked config had before the open transaction wrote to it. */
const excused = new WeakMap<object, readonly Issue[]>();

/**
 * A write to the original may leave a fork in breach of its schema. That is not the fault of the
 * fork's next write, unless it is to the very key. Call this before each write.
 */
export function excuseOldIssues(scope: Scope, write: Write): void {
  const { root } = scope;
  if (isFilling || !sectionAt(root)?.isForked) return;
  const before = excused.get(root);
  const written = keysBetween(root, write.node).concat(write.kind === "splice" ? [] : write.key);
  const issues = before ?? read(scope).issues;
  excused.set(
    root,
    issues.filter(({ keys }) => !isWithin(keys, written)),
  );
  onRollback(() => (before ? excused.set(root, before) : excused.delete(root)));
}

function isSameIssue(a: Issue, b: Issue): boolean {
  return a.message === b.message && formatPath(a.keys) === formatPath(b.keys);
}

const validators = new WeakMap<object, () => void>();

/** Validates once, when the transaction ends, as keys that must agree are written one by one. */
export function validateOnCommit(scope: Scope): void {
  if (isFilling) return;
  function validate(): void {
    const old = excused.get(scope.root) ?? [];
    excused.delete(scope.root);
    const issues = untracked(() => readWithDefaults(scope)).issues.filter(
      (issue) => !old.some((it) => isSameIssue(it, issue)),
    );
    if (issues.length > 0) throw refusal(scope, issues);
  }
  if (!validators.has(scope.root)) validators.set(scope.root, validate);
  beforeCommit(validators.get(scope.root)!);
}

/** Fails a rule whose result the schema would not take as data. */
export function checkResult(scope: Scope, node: object, key: Key, result: unknown): void {
  const keys = [...keysBetween(scope.root, node), key];
  function findIssues(): Issue[] {
    const reading = new Reading(scope);
    reading.fill((gap) => (isWithin(gap.keys, keys) ? plainCopy(result) : ABSENT));
    return reading.issues.filter((issue) => isWithin(issue.keys, keys));
  }
  // Only a rule that fails depends on the rest of the data, since a change there may heal it.
  if (untracked(findIssues).length > 0) throw refusal(scope, findIssues());
}
