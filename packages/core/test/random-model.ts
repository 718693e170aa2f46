// Random models and edits. An edit applies alike to a model and to a plain tree of the same rules.
import fc from "fast-check";
import { FlockError, isRule } from "flock-signals";

const key = fc.constantFrom("a", "b", "c", "length");
export const path = fc.array(fc.oneof({ weight: 3, arbitrary: key }, fc.nat(2)), {
  minLength: 1,
  maxLength: 2,
});
const source = fc.record({
  from: fc.constantFrom("self", "root"),
  path,
  how: fc.constantFrom("value", "value", "value", "has"),
});
const rule = fc.record({
  rule: fc.record({
    test: source,
    yes: source,
    no: source,
    fails: fc.constantFrom(false, false, true),
  }),
});
const leaf = fc.record({
  leaf: fc.oneof({ weight: 6, arbitrary: fc.nat(3) }, fc.constantFrom(Number.NaN, -0, undefined)),
});

function sketches(depth) {
  if (depth === 0) return fc.oneof(leaf, rule);
  const inner = sketches(depth - 1);
  return fc.oneof(
    leaf,
    rule,
    objects(inner),
    fc.record({ array: fc.array(inner, { maxLength: 4 }) }),
  );
}
function objects(inner, minLength = 1) {
  return fc.record({
    object: fc.uniqueArray(fc.tuple(key, inner), { minLength, selector: ([name]) => name }),
  });
}

export const sketch = objects(sketches(2), 3);

const place = fc.array(fc.nat(5), { maxLength: 3 });
const method = fc.constantFrom(
  "push",
  "pop",
  "shift",
  "unshift",
  "splice",
  "reverse",
  "sort",
  "copyWithin",
  "length",
);
export const edit = fc.record({
  kind: fc.constantFrom("set", "set", "set", "delete", "method", "method", "link", "filter"),
  place,
  other: place,
  key,
  index: fc.nat(3),
  count: fc.nat(2),
  value: fc.oneof(leaf, sketches(1)),
  method,
});

/** Builds a definition. `makeRule` turns a rule's description into its function, and may have a `makeObject`. */
export function build(from, makeRule = liveRule) {
  if (from.rule) return makeRule(from.rule);
  if (from.array) return from.array.map((item) => build(item, makeRule));
  if (!from.object) return from.leaf;
  const fields = from.object.map(([name, item]) => [name, build(item, makeRule)]);
  return Object.assign(makeRule.makeObject?.() ?? {}, Object.fromEntries(fields));
}

export const isContainer = (value) => typeof value === "object" && value !== null;

/** What a described rule calculates, reading through `access`. */
export function calculate({ test, yes, no, fails }, self, root, access) {
  function read({ from, path: keys, how }) {
    let value = from === "self" ? self : root;
    for (const step of keys.slice(0, -1))
      value = isContainer(value) ? access.get(value, step) : undefined;
    if (!isContainer(value)) return 1;
    if (how === "has") return access.has(value, keys.at(-1)) ? 2 : 0;
    value = access.get(value, keys.at(-1));
    return isContainer(value) ? access.size(value) : (value ?? 0);
  }
  const choice = read(test);
  if (fails && choice === 3) throw new Error("three");
  return choice % 2 ? read(yes) : (read(no) + 1) % 4;
}

export const directly = {
  get: (node, step) => node[step],
  has: (node, step) => step in node,
  size: (node) => Object.keys(node).length,
};

export function liveRule(description) {
  return Object.assign((self, root) => calculate(description, self, root, directly), {
    description,
  });
}

export const plainRule = (description) => Object.assign(() => {}, { description });

const holdsRule = (container, step, live) =>
  live ? isRule(container, [step]) : typeof container[step] === "function";

function children(container, live) {
  return Object.keys(container)
    .sort()
    .filter((name) => !holdsRule(container, name, live) && isContainer(container[name]));
}

function walk(root, choices, live) {
  return choices.reduce((container, choice) => {
    const names = children(container, live);
    return names.length > 0 ? container[names[choice % names.length]] : container;
  }, root);
}

function contains(outer, inner, live) {
  return (
    outer === inner || children(outer, live).some((name) => contains(outer[name], inner, live))
  );
}

function callMethod(list, { method: name, index, count }, value, live) {
  if (name === "length") list.length = index;
  else if (name === "splice") list.splice(index - 1, count, ...(count === 1 ? [] : [value]));
  else if (name === "copyWithin") list.copyWithin(index, count);
  else if (name !== "sort") list[name](value);
  else if (!Object.keys(list).some((at) => holdsRule(list, at, live))) {
    const weight = (item) => (isContainer(item) ? -Object.keys(item).length : item || 0);
    list.sort((a, b) => weight(b) - weight(a));
  }
}

/** Applies an edit to a model, or with `live` false to a plain tree. */
export function applyEdit(root, change, live = true, makeRule = live ? liveRule : plainRule) {
  const target = walk(root, change.place, live);
  const isList = Array.isArray(target);
  const at = isList ? change.index : change.key;
  if (change.kind === "delete") {
    delete target[at];
  } else if (change.kind === "link") {
    const other = walk(root, change.other, live);
    if (!contains(other, target, live)) target[at] = other;
  } else if (change.kind === "filter") {
    const name = children(target, live).find((it) => Array.isArray(target[it]));
    const list = target[name];
    if (list)
      target[name] = children(list, live)
        .map((it) => list[it])
        .slice(change.count % 2);
  } else if (change.kind === "method" && isList) {
    callMethod(target, change, build(change.value, makeRule), live);
  } else {
    target[at] = build(change.value, makeRule);
  }
}

/** Reads a plain tree by recalculating everything, every time. */
export function naively(root) {
  const open = [];
  const access = {
    ...directly,
    get(container, step) {
      const held = container[step];
      if (typeof held !== "function") return held;
      if (open.some(([node, name]) => node === container && name === `${step}`))
        throw new FlockError("cycle", "");
      open.push([container, `${step}`]);
      try {
        return calculate(held.description, container, root, access);
      } catch (error) {
        throw error instanceof FlockError ? error : new FlockError("rule-failed", "");
      } finally {
        open.pop();
      }
    },
  };
  return access;
}

/** A value, or the code of the error that getting it gave. */
export function outcome(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof FlockError) return error.code;
    throw error;
  }
}

/** The whole tree's values, with error codes in place, in key order. */
export function outcomes(value, access = directly) {
  if (value instanceof FlockError) return value.code;
  if (!isContainer(value)) return value;
  const entries = Object.keys(value).map((name) => [
    name,
    outcomes(
      outcome(() => access.get(value, name)),
      access,
    ),
  ]);
  return { length: Array.isArray(value) && value.length, entries };
}
