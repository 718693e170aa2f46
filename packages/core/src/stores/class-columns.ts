// A table whose columns are a class. Each row that arrives as data becomes an instance.

import { batch, untracked } from "@preact/signals-core";
import { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject } from "../base/plain.ts";
import { dataOf, join, rulesIn } from "../snapshots/split.ts";
import { Columns, checkRow } from "../tables/columns.ts";
import { copyData, giveColumns } from "../tables/rows.ts";
import type { Builder } from "../tree/definition.ts";
import { isRuleEntry } from "../tree/entry.ts";
import type { KeyWrite } from "../tree/guard.ts";
import { followUp } from "../tree/oversight.ts";
import { welcome } from "../tree/ownership.ts";
import { pathOf } from "../tree/place.ts";
import { type NodeState, OWNED, stateOf } from "../tree/state.ts";
import { handlerOf, type Inherit, isAction } from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";
import { describedInClass } from "./callbacks.ts";
import { ClassTemplate, InstanceDefinition } from "./class-template.ts";
import { InstanceState } from "./instance.ts";

export type RowClass = new () => object;

/** Stores data over the fields that a constructor has set. A table or an instance there stays one. */
function fill(state: InstanceState, data: object, builder: Builder): void {
  const { members } = state.extras!.template as ClassTemplate;
  builder.enter(data, state);
  for (const key of Object.keys(data)) {
    const held = state.peek(key);
    // A value under a rule's name is an old result.
    if (members.has(key) || (isRuleEntry(held) && !isAction(held))) continue;
    const value = describedInClass(Object.getOwnPropertyDescriptor(data, key)!, state, key);
    if (value === undefined && key in state.slots) continue;
    // Another instance's arrow function would act on that instance.
    if (isAction(held) && isAction(value)) continue;
    const store = (write: KeyWrite): void => {
      if (write.kind === "set") state.put(key, builder.entry(write.value, state, key));
    };
    const write: KeyWrite = { kind: "set", node: state.proxy, key, value };
    const isOwnInstance = held instanceof InstanceState && held.parent === state;
    if (isOwnInstance && !stateOf(value) && isPlainObject(value)) fill(held, value, builder);
    else if (handlerOf(held)) handlerOf(held)!.write(state, write, store);
    else store(write);
  }
  builder.leave(state);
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
    origin?: Columns,
  ) {
    const template = ClassTemplate.of(Row.prototype);
    const defaults = lazyDefaults(() => construct(Row, () => ""));
    super(Object.fromEntries(template.members), rules ?? template.members, defaults, origin);
    this.rowTemplate = template;
  }

  /** An instance's own fields say which of them are tables. */
  override nestedAt(): undefined {
    return undefined;
  }

  override entry(value: unknown, holder: NodeState, key: Key, builder: Builder): NodeState {
    if (value instanceof InstanceDefinition) {
      const isSubclass = value.template.prototype instanceof this.Row;
      if (isSubclass) return value.build(builder, holder, key) as NodeState;
      return this.entry(value.fields, holder, key, builder);
    }
    const existing = checkRow(value, holder, key);
    if (existing && existing.proxy instanceof this.Row)
      return builder.plainEntry(value, holder, key) as NodeState;
    const data = existing ? copyData(existing, this) : (value as object);
    const row = untracked(() => construct(this.Row, () => pathOf(holder, key)));
    row.parent = holder;
    row.key = key;
    row.ownership = OWNED;
    batch(() => {
      // Rules that the constructor ran were given the row as their root.
      welcome(row, true);
      if (this.origin !== this) for (const [name, rule] of this.rules) row.put(name, rule);
      fill(row, data, builder);
    });
    return row;
  }

  /** An instance brings its own rules, and only gives up the columns of its last table. */
  override receive(holder: NodeState, row: NodeState): void {
    followUp(() => giveColumns(new Columns({}, new Map(), new Map()), holder, row));
  }

  override copy(inherit: Inherit): Columns {
    if (!this.inheritedCopies.has(inherit)) {
      const rules = new Map([...this.rules].map(([key, rule]) => [key, inherit(rule)]));
      this.inheritedCopies.set(inherit, new ClassColumns(this.Row, rules, this.origin));
    }
    return this.inheritedCopies.get(inherit)!;
  }
}
