import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject, nodePrototypes } from "../base/plain.ts";
import { describeValue } from "../base/values.ts";
import { checkSignalsCore } from "../reactive/adapter.ts";
import { action } from "../rules/action.ts";
import { Blueprint, enterDefinition, leaveDefinition } from "../tree/build.ts";
import type { KeyHandler } from "../tree/interceptors.ts";
import { type JoinBelow, RulesOfKind } from "../tree/kinds.ts";
import { described, HANDLER, handlerOf } from "../tree/marks.ts";
import { pathOf } from "../tree/place.ts";
import { PlainTemplate } from "../tree/plain-template.ts";
import { type Build, type NodeState, stateOf } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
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
    write(request, proceed) {
      if (setter && request.kind === "set") return setter.write(request, proceed);
      const reason = "this is a getter. Change what it is calculated from, or give it a setter.";
      fail("read-only", pathOf(stateOf(request.node)!, request.key), reason);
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
export class ClassTemplate extends PlainTemplate {
  /** The getters as rules, and the methods as actions. */
  readonly members: ReadonlyMap<string, AnyRule>;
  private readonly memberList: readonly (readonly [string, AnyRule])[];

  private constructor(readonly prototype: object) {
    super();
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
    const state = this.createNode(false, parent, key);
    for (const member of this.memberList) state.initialize(member[0], member[1]);
    return state;
  }

  override createNode(_isList: boolean, parent?: NodeState, key?: Key): InstanceState {
    return new InstanceState(this, parent, key);
  }

  override createProxy(state: NodeState): object {
    return instanceProxy(state);
  }

  /** Fields come before getters, although an instance has its getters first. */
  orderKeys(_state: NodeState, keys: Key[]): Key[] {
    const { prototype } = this;
    return [
      ...keys.filter((key) => !(key in prototype)),
      ...keys.filter((key) => key in prototype),
    ];
  }

  withRules(rules: object | undefined): RulesOfKind {
    return new InstanceRules(this, rules);
  }

  override entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
    return fieldEntry(value, holder, key, build);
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

  build(build: Build, holder?: NodeState, key?: Key): Entry {
    const { fields } = this;
    const state = this.template.instantiate(holder, key);
    if (!isPlainObject(fields)) {
      const reason = `an instance's data is an object, but this is ${describeValue(fields)}.`;
      fail("type-mismatch", pathOf(state), reason);
    }
    enterDefinition(build, fields, state);
    for (const [name, value] of Object.entries(fields)) {
      // A value under a getter's name is an old result.
      if (!this.template.members.has(name) || typeof value === "function")
        state.initialize(name, this.template.entry(value, state, name, build));
    }
    leaveDefinition(build, state);
    return state;
  }
}
