import type { Key, Rule } from "@flock-signals/core";
import { rootNodeOf } from "@flock-signals/core/nodes";
import { formatPath, keysTo } from "@flock-signals/core/paths";
import {
  currentPlace,
  type Derived,
  derive,
  type Place,
  statefulRule,
} from "@flock-signals/core/rules";
import { sameItems } from "./identity.ts";

/** One place that holds a rule. Clones and forks share the rule, but each has a site of its own. */
export class Site {
  constructor(
    readonly self: object,
    readonly place: Place,
  ) {}

  derive<T>(calculate: () => T): Derived<T> {
    return derive(calculate, this.place);
  }

  /** A cached list that counts as unchanged while its items are. */
  deriveList<T>(list: () => readonly T[]): Derived<readonly T[]> {
    let last: readonly T[] | undefined;
    return this.derive(() => {
      const next = list();
      if (last === undefined || !sameItems(last, next)) last = next;
      return last;
    });
  }

  /** Calls a function as a rule at this site. */
  call<T>(rule: Rule<T>): T {
    return rule.call(this.self, this.self, rootNodeOf(this.self));
  }

  /** The value of an argument that may be a rule. */
  evaluate(given: unknown): unknown {
    return typeof given === "function" ? this.call(given as Rule<unknown>) : given;
  }

  /** The site of one key of the rule's result. */
  inside(view: object, key: Key): Site {
    return new Site(this.self, { ...this.place, node: view, key });
  }

  /** The path of the rule, or of something in its result. */
  path(...below: Key[]): string {
    const { node, key } = this.place;
    return formatPath([...keysTo(node), ...(key === undefined ? [] : [key]), ...below]);
  }
}

type Create = (site: Site) => () => unknown;

const aggregateRules = new WeakMap<object, Create>();

/** A rule that calls `create` once at each site, and from then on the function that it gave. */
export function aggregateRule(create: Create): Rule<unknown> {
  const rule = statefulRule((self) => create(new Site(self, currentPlace())));
  aggregateRules.set(rule, create);
  return rule;
}

export function isAggregateRule(value: unknown): value is Rule<unknown> {
  return typeof value === "function" && aggregateRules.has(value);
}

/** The function that a rule of this package runs at a site. Each call makes one with caches of its own. */
export function runnerAt(site: Site, rule: Rule<unknown>): () => unknown {
  return aggregateRules.get(rule)!(site);
}

/** A cell for a rule of this package. It is the rule's only place, so no run has to look that up. */
export function deriveAggregate(site: Site, rule: Rule<unknown>): Derived<unknown> {
  return site.derive(runnerAt(site, rule));
}
