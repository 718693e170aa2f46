// A table whose columns are a class. Each row that arrives as data becomes an instance.

import { batch, untracked } from "@preact/signals-core";
import { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject } from "../base/plain.ts";
import { dataOf, join, rulesIn } from "../snapshots/split.ts";
import { Columns, checkRow } from "../tables/columns.ts";
import { copyData, giveColumns } from "../tables/rows.ts";
import { enterDefinition, leaveDefinition } from "../tree/build.ts";
import { isRuleEntry } from "../tree/entry.ts";
import type { Inherit, KeyWrite } from "../tree/interceptors.ts";
import { isAction } from "../tree/marks.ts";
import { reattach } from "../tree/ownership.ts";
import { pathOf } from "../tree/place.ts";
import { plainEntry } from "../tree/plain-template.ts";
import { type Build, type NodeState, OWNED, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";
import { keyHandlerOf } from "../tree/write.ts";
import { describedInClass } from "./callbacks.ts";
import { ClassTemplate, InstanceDefinition } from "./class-template.ts";
import { InstanceState } from "./instance.ts";

export type RowClass = new () => object;

/** Stores data over the fields that a constructor has set. A table or an instance there stays one. */
function fill(state: InstanceState, data: object, build: Build): void {
  const { members } = state.template as ClassTemplate;
  enterDefinition(build, data, state);
  for (const key of Object.keys(data)) {
    const held = state.peek(key);
    // A value under a rule's name is an old result.
    if (members.has(key) || (isRuleEntry(held) && !isAction(held))) continue;
    const value = describedInClass(Object.getOwnPropertyDescriptor(data, key)!, state, key);
    if (value === undefined && held !== ABSENT) continue;
    // Another instance's arrow function would act on that instance.
    if (isAction(held) && isAction(value)) continue;
    const store = (request: KeyWrite): void => {
      if (request.kind === "set")
        state.put(key, state.template.entry(request.value, state, key, build));
    };
    const request: KeyWrite = { kind: "set", node: state.proxy, key, value };
    const handler = keyHandlerOf(held);
    const isOwnInstance = held instanceof InstanceState && held.parent === state;
    if (isOwnInstance && !stateOf(value) && isPlainObject(value)) fill(held, value, build);
    else if (handler) handler.write(request, store);
    else store(request);
  }
  leaveDefinition(build, state);
}

/** The defaults of a class, which only a sample can tell. It is made when they are first needed. */
function lazyDefaults(construct: () => NodeState): ReadonlyMap<string, unknown> {
  let found: Map<string, unknown> | undefined;
  function defaults(): Map<string, unknown> {
    found ??= untracked(() => {
      const sample = construct();
      const fields = (sample.keys() as string[]).map((key) => [key, sample.peek(key)] as const);
      return new Map(
        fields
          .filter(([, entry]) => !isRuleEntry(entry))
          .map(([key, entry]) => [key, join(dataOf(entry), rulesIn(entry))]),
      );
    });
    return found;
  }
  const map = {
    has: (key: string) => defaults().has(key),
    get: (key: string) => defaults().get(key),
    [Symbol.iterator]: () => defaults()[Symbol.iterator](),
  };
  return map as ReadonlyMap<string, unknown>;
}

function construct(Row: RowClass, path: () => string): InstanceState {
  try {
    return stateOf(new Row()) as InstanceState;
  } catch (cause) {
    const reason = `a table makes a row with new ${Row.name}(), and no arguments. That failed: ${(cause as Error)?.message}`;
    throw new FlockError("bad-argument", reason, { path: path(), cause });
  }
}

export class ClassColumns extends Columns {
  override readonly rowTemplate: ClassTemplate;
  private readonly inheritedCopies = new WeakMap<Inherit, ClassColumns>();

  constructor(
    private readonly Row: RowClass,
    rules?: ReadonlyMap<string, Rule<unknown>>,
    copiedFrom?: Columns,
  ) {
    const template = ClassTemplate.of(Row.prototype);
    const defaults = lazyDefaults(() => construct(Row, () => ""));
    super(Object.fromEntries(template.members), rules ?? template.members, defaults, copiedFrom);
    this.rowTemplate = template;
  }

  /** An instance's own fields say which of them are tables. */
  override nestedAt(): undefined {
    return undefined;
  }

  override entry(value: unknown, holder: NodeState, key: Key, build: Build): NodeState {
    if (value instanceof InstanceDefinition) {
      const isSubclass = value.template.prototype instanceof this.Row;
      if (isSubclass) return value.build(build, holder, key) as NodeState;
      return this.entry(value.fields, holder, key, build);
    }
    const existing = checkRow(value, holder, key);
    if (existing && existing.proxy instanceof this.Row)
      return plainEntry(value, holder, key, build) as NodeState;
    const data = existing ? copyData(existing, this) : (value as object);
    const row = untracked(() => construct(this.Row, () => pathOf(holder, key)));
    row.parent = holder;
    row.key = key;
    row.ownership = OWNED;
    batch(() => {
      // Rules that the constructor ran were given the row as their root.
      reattach(row, true);
      if (this.original !== this) for (const [name, rule] of this.rules) row.put(name, rule);
      fill(row, data, build);
    });
    return row;
  }

  /** An instance brings its own rules, and only gives up the columns of its last table. */
  override receive(holder: NodeState, row: NodeState): void {
    giveColumns(new Columns({}, new Map(), new Map()), holder, row);
  }

  override copy(inherit: Inherit): Columns {
    if (!this.inheritedCopies.has(inherit)) {
      const rules = new Map([...this.rules].map(([key, rule]) => [key, inherit(rule)]));
      this.inheritedCopies.set(inherit, new ClassColumns(this.Row, rules, this.original));
    }
    return this.inheritedCopies.get(inherit)!;
  }
}
