// Vue and Svelte edit the objects they are given: `v-model="row.qty"`, `bind:value={row.qty}`.
// A frozen snapshot would refuse that, and a live node never gets the new identity that tells a
// child to render. An editable copy reads as the snapshot and sends writes to the node.

import { FlockError, type Key, type Path, untracked } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import {
  formatPath,
  keyIn,
  keysTo,
  parsePath,
  readPath,
  readStep,
} from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { isTree, origins, unwrap } from "./rejoin.ts";
import { type NoNode, sourceAt } from "./source.ts";
import { write } from "./write.ts";

const MUTATORS: ReadonlySet<unknown> = new Set(
  "copyWithin fill pop push reverse shift sort splice unshift".split(" "),
);

/** The copy of each snapshot, so that unchanged branches keep their identity. */
const copies = new WeakMap<object, object>();

/** Gives the node to write to, or says why there is none. */
type Target = () => Record<string | symbol, unknown>;

function traps(target: Target): ProxyHandler<object> {
  return {
    get(copy, name) {
      if (!Array.isArray(copy) || !MUTATORS.has(name)) return Reflect.get(copy, name);
      return (...items: unknown[]) =>
        Reflect.apply(target()[name] as () => unknown, target(), items.map(unwrap));
    },
    set(copy, name, value) {
      const isKey = typeof name === "string" && !(Array.isArray(copy) && name === "length");
      if (isKey) write(target(), [name], value);
      else target()[name] = value;
      return true;
    },
    deleteProperty: (_, name) => delete target()[name],
  };
}

/** `live` is what `shown` is a snapshot of, and lies at `keys` below `holder`. */
function editable(shown: unknown, live: unknown, holder: object, keys: readonly Key[]): unknown {
  if (shown === live || !isTree(shown)) return shown;
  const known = copies.get(shown);
  if (known && origins.get(known)!.live === live) return known;
  const values = Array.isArray(shown) ? new Array(shown.length) : {};
  for (const name of Object.keys(shown)) {
    let child = shown[name];
    if (isTree(child)) {
      const key = keyIn(shown, name);
      const inner = readStep(live, key);
      child = isNode(live)
        ? editable(child, inner, live, [key])
        : editable(child, inner, holder, [...keys, key]);
    }
    setOwn(values, name, child);
  }
  const copy = new Proxy(values, traps(isNode(live) ? nodeTarget(live) : refusal(holder, keys)));
  origins.set(copy, { shown, live: live as object });
  copies.set(shown, copy);
  return copy;
}

function nodeTarget(node: object): Target {
  return () => node as ReturnType<Target>;
}

function refusal(holder: object, keys: readonly Key[]): Target {
  return () => {
    throw new FlockError("read-only", "this is a rule's result. Change its source instead.", {
      path: formatPath([...keysTo(holder), ...keys]),
    });
  };
}

/** Like `signalOf`, with editable copies in place of snapshots. */
export function editableSignal(node: object | NoNode, path: Path): ReadonlySignal<unknown> {
  const source = sourceAt(node, path);
  const keys = parsePath(path);
  return computed(() => {
    const shown = source.value;
    return node && isTree(shown)
      ? untracked(() => editable(shown, readPath(node, keys), node, keys))
      : shown;
  });
}
