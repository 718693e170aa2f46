// Random models under random edits, compared after every step with recalculating a plain tree.
import { depthLimits } from "@flock-signals/core/internal";
import { markAsRule } from "@flock-signals/core/rules";
import fc from "fast-check";
import { batch, Flock, flock, snapshot, subscribe } from "flock-signals";
import { expect, onTestFinished, test } from "vitest";
import {
  applyEdit,
  build,
  calculate,
  directly,
  edit,
  isContainer,
  naively,
  outcome,
  outcomes,
  path,
  plainRule,
  sketch,
} from "./random-model.ts";

/** Follows the plain tree, and objects when a rule runs although nothing that it read has changed. */
class Auditor {
  audits = new Map();
  needless = [];
  /** An item that took a rule's index counts as a rule when items move. */
  hasRuleLeftList = false;

  auditOf(description) {
    if (!this.audits.has(description)) this.audits.set(description, { mayRun: true });
    return this.audits.get(description);
  }

  rule = (description) => (self, root) => {
    const audit = this.auditOf(description);
    if (!audit.mayRun && !audit.exempt) this.needless.push(description);
    audit.mayRun = false;
    try {
      return calculate(description, self, root, directly);
    } catch (error) {
      // A rule that is interrupted has to start again.
      audit.mayRun ||= error.code === "limit";
      throw error;
    }
  };

  /** Call after each edit of the plain tree. */
  review(root, moved = false) {
    const access = naively(root);
    const places = new Map();
    for (const container of new Set(containersOf(root))) {
      for (const held of Object.values(container)) {
        if (typeof held === "function")
          places.set(held.description, [...(places.get(held.description) ?? []), container]);
      }
    }
    for (const [description, audit] of this.audits) {
      if (moved && this.hasRuleLeftList) audit.mayRun = true;
      if (places.has(description)) continue;
      audit.exempt = true;
      this.hasRuleLeftList ||= audit.inList && !moved;
      audit.inList = false;
    }
    for (const [description, [self, twin]] of places) {
      const reads = [];
      const noting = (how) => (node, step) => {
        // A rule that takes another's place, or data's, is a change whatever its value.
        reads.push(
          node,
          how === "get" && (typeof node[step] === "function" ? node[step] : step in node),
        );
        reads.push(
          how === "size"
            ? `${Object.keys(node)} of ${Array.isArray(node) && node.length}`
            : access[how](node, step),
        );
        return access[how](node, step);
      };
      let failed = false;
      try {
        calculate(description, self, root, {
          get: noting("get"),
          has: noting("has"),
          size: noting("size"),
        });
      } catch {
        failed = true;
      }
      const audit = this.auditOf(description);
      const same =
        audit.reads?.length === reads.length &&
        reads.every((it, i) => Object.is(it, audit.reads[i]));
      // A failure names paths, which any move may change, and a cycle is replayed to be named.
      if (!same || audit.failed) audit.mayRun = true;
      Object.assign(audit, {
        reads,
        failed,
        inList: Array.isArray(self),
        exempt: failed || twin !== undefined || audit.wasTwin,
      });
      audit.wasTwin ||= twin !== undefined;
    }
  }
}

function containersOf(value) {
  return isContainer(value) ? [value, ...Object.values(value).flatMap(containersOf)] : [];
}

/** What a subscriber to a path should hold: a value, or any of the tree's errors. */
function expectedAt(plain, keys) {
  const access = naively(plain);
  const value = outcome(() =>
    keys.reduce((at, step) => (isContainer(at) ? access.get(at, step) : undefined), plain),
  );
  const all = outcomes(value, access);
  return /cycle|rule-failed/.test(JSON.stringify(all)) ? "failed" : all;
}

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ edits: fc.array(edit, { minLength: 1, maxLength: 1 }) }) },
  { weight: 1, arbitrary: fc.record({ edits: fc.array(edit, { minLength: 2, maxLength: 3 }) }) },
  { weight: 2, arbitrary: fc.record({ watch: fc.oneof(path, fc.constant([])) }) },
  { weight: 1, arbitrary: fc.record({ unwatch: fc.nat() }) },
);
const steps = fc.array(fc.tuple(step, fc.boolean()), { minLength: 10, maxLength: 30 });

const depths = {
  "as usual": {},
  "when it counts as deep": { recursion: 1, nesting: 1, propagation: 1 },
  "when every refresh is deep": { recursion: 0, nesting: 0, propagation: 0 },
  "when its objects are instances of a class": {},
};
class Instance extends Flock {
  method() {}
}
const claim = "a model equals recalculation, tells each change once, and runs no rule needlessly";

test.each(Object.keys(depths))(`${claim}, %s`, (name) => {
  const usual = { ...depthLimits };
  Object.assign(depthLimits, depths[name]);
  onTestFinished(() => void Object.assign(depthLimits, usual));
  fc.assert(
    fc.property(sketch, steps, (start, script) => {
      const auditor = new Auditor();
      const plain = build(start, plainRule);
      const makeRule = name.includes("instances")
        ? Object.assign((it) => markAsRule(auditor.rule(it)), { makeObject: () => new Instance() })
        : auditor.rule;
      const model = flock(build(start, makeRule));
      const watchers = [];
      auditor.review(plain);

      for (const [{ edits = [], watch, unwatch }, readAll] of script) {
        if (watch) {
          const watcher = { keys: watch, heard: [], value: expectedAt(plain, watch) };
          const onError = () => watcher.heard.push("failed");
          watcher.stop = subscribe(model, watch, (now) => watcher.heard.push(outcomes(now)), {
            onError,
          });
          watchers.push(watcher);
        }
        if (unwatch !== undefined) watchers.splice(unwatch % watchers.length, 1)[0]?.stop();
        const applyAll = () => {
          for (const change of edits) {
            const editModel = () => applyEdit(model, change, true, makeRule);
            const editPlain = () => {
              applyEdit(plain, change, false);
              auditor.review(plain, change.kind === "method");
            };
            // These give back what they remove, so rules may run first, on the old state.
            if (["pop", "shift", "splice"].includes(change.method) && change.kind === "method")
              batch(() => [editModel(), editPlain()]);
            else for (const run of [editPlain, editModel]) run();
          }
        };
        if (edits.length > 1) batch(applyAll);
        else applyAll();

        for (const watcher of watchers) {
          const [before, now] = [watcher.value, expectedAt(plain, watcher.keys)];
          const heard = watcher.heard.splice(0);
          expect(heard.length).toBeLessThanOrEqual(1);
          expect(heard.length > 0 ? heard[0] : before).toEqual(now);
          if (heard.length > 0 && !isContainer(now) && now !== "failed")
            expect(now).not.toBe(before);
          watcher.value = now;
        }
        // Reading only now and then leaves rules cold or stale for the next edit.
        if (readAll) {
          const expected = outcomes(plain, naively(plain));
          expect(outcomes(model)).toEqual(expected);
          expect(outcomes(snapshot(model, { errors: "record" }))).toEqual(expected);
        }
        expect(auditor.needless).toEqual([]);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 3 },
  );
});
