import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject, nodePrototypes } from "../base/plain.ts";
import { describeValue } from "../base/values.ts";
import { checkSignalsCore } from "../reactive/adapter.ts";
import { action } from "../rules/action.ts";
import { type Builder, described } from "../tree/definition.ts";
import type { Entry } from "../tree/entry.ts";
import type { KeyWrite } from "../tree/guard.ts";
import { type JoinBelow, RulesOfKind } from "../tree/kinds.ts";
import { pathOf } from "../tree/place.ts";
import type { NodeState } from "../tree/state.ts";
import { Blueprint, HANDLER, handlerOf, type KeyHandler, type Template } from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";
import { fieldEntry } from "./callbacks.ts";
import { InstanceState, instanceProxy } from "./instance.ts";

type AnyRule = Rule<unknown>;

/** A getter stays a rule. Only its setter, if it has one, takes an assignment. */
function getterEntry(name: string, descriptor: PropertyDescriptor): AnyRule {
  const rule = described(descriptor, undefined, name) as AnyRule;
  const setter = descriptor.set && handlerOf(rule);
  const handler: KeyHandler = {
    accessors: setter?.accessors,
    write(state, write, store) {
      if (setter && write.kind === "set") return setter.write(state, write, store);
      const reason = "this is a getter. Change what it is calculated from, or give it a setter.";
      fail("read-only", pathOf(state, write.key), reason);
    },
  };
  return Object.assign(rule, { [HANDLER]: handler });
}

function membersOf(prototype: object): Map<string, AnyRule> {
  const above = Object.getPrototypeOf(prototype);
  if (!above) return new Map();
  const members = membersOf(above);
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === "constructor") continue;
    if (descriptor.get || descriptor.set) members.set(name, getterEntry(name, descriptor));
    else if (typeof descriptor.value === "function") members.set(name, action(descriptor.value));
    else members.delete(name);
  }
  return members;
}

const templates = new WeakMap<object, ClassTemplate>();

/** A class, compiled once for all of its instances. */
export class ClassTemplate implements Template {
  /** The getters as rules, and the methods as actions. */
  readonly members: ReadonlyMap<string, AnyRule>;
  private readonly memberList: readonly (readonly [string, AnyRule])[];

  private constructor(readonly prototype: object) {
    checkSignalsCore();
    nodePrototypes.add(prototype);
    this.members = membersOf(prototype);
    this.memberList = [...this.members];
  }

  static of(prototype: object): ClassTemplate {
    let template = templates.get(prototype);
    if (!template) {
      template = new ClassTemplate(prototype);
      templates.set(prototype, template);
    }
    return template;
  }

  /** An instance that has no fields yet. */
  instantiate(parent?: NodeState, key?: Key): InstanceState {
    const state = this.createState(parent, key);
    const { slots } = state;
    for (const member of this.memberList) slots[member[0]] = member[1];
    return state;
  }

  createState(parent: NodeState | undefined, key: Key | undefined): InstanceState {
    return new InstanceState(parent, key, this);
  }

  attach(state: NodeState): void {
    state.more().template = this;
    state.proxy = instanceProxy(state);
  }

  withRules(rules: object | undefined): RulesOfKind {
    return new InstanceRules(this, rules);
  }

  entry(value: unknown, holder: NodeState, key: Key, builder: Builder): Entry {
    return fieldEntry(value, holder, key, builder);
  }

  write(_state: NodeState, write: KeyWrite, store: (write: KeyWrite) => void): void {
    store(write);
  }

  receive(): void {}

  copy(): Template {
    return this;
  }
}

/** An instance in a ruleset. Like a clone, what it restores is made without the constructor. */
class InstanceRules extends RulesOfKind {
  constructor(
    private readonly template: ClassTemplate,
    private readonly rules: object | undefined,
  ) {
    super();
  }

  join(data: unknown, below: JoinBelow): unknown {
    return data === null ? data : new InstanceDefinition(this.template, below(data, this.rules));
  }
}

export class InstanceDefinition extends Blueprint {
  constructor(
    readonly template: ClassTemplate,
    readonly fields: unknown = {},
  ) {
    super();
  }

  build(builder: Builder, holder?: NodeState, key?: Key): Entry {
    const { fields } = this;
    const state = this.template.instantiate(holder, key);
    if (!isPlainObject(fields)) {
      const reason = `an instance's data is an object, but this is ${describeValue(fields)}.`;
      fail("type-mismatch", pathOf(state), reason);
    }
    builder.enter(fields, state);
    for (const [name, value] of Object.entries(fields)) {
      // A value under a getter's name is an old result.
      if (!this.template.members.has(name) || typeof value === "function")
        state.slots[name] = builder.entry(value, state, name);
    }
    builder.leave(state);
    return state;
  }
}
