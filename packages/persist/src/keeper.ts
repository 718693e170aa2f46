// Keeps a node and a slot of storage in step.
import { batch, effect, FlockError, transaction, untracked } from "@flock-signals/core";
import { apply } from "./apply.ts";
import { type Captured, capture } from "./capture.ts";
import { removedFrom, withDefaults } from "./defaults.ts";
import { fromText, toText } from "./format.ts";
import type { Json } from "./json.ts";
import { merge } from "./merge.ts";
import { migrated } from "./migrate.ts";
import type { Settings } from "./options.ts";
import type { Slot } from "./slot.ts";
import type { Steps } from "./steps.ts";

const LOSES_RULES =
  "only this node's data is stored, so it will be loaded without its rules or its class. Keep it in a table().";

export class Keeper {
  /** The data as the program defined it. */
  private readonly start: Captured;
  /** The data as the model had it when it last agreed with the storage. */
  private agreed: Json;
  /** The data as it is now, until it changes. */
  private latest: Captured | undefined;
  private stopWatching = (): void => {};
  private hasLoaded = false;
  private isOutdated = false;
  private isStopped = false;
  /** Whether the storage lacks something even if the model does not change. */
  private mustWrite = false;
  /** What has been reported, so that a lasting fault is not reported at each keystroke. */
  private readonly told = new Set<string>();

  constructor(
    private readonly node: object,
    private readonly slot: Slot,
    private readonly settings: Settings,
    private readonly on: { change(): void; write(): void },
  ) {
    this.start = this.current();
    this.agreed = this.start.json;
  }

  /** Takes in what is stored, if that is new. Says whether the storage could be read. */
  *load(): Steps<boolean> {
    const { key } = this.settings;
    let text: string | undefined;
    try {
      text = yield* this.slot.readNews();
    } catch (cause) {
      this.report("io", `the storage did not give "${key}"`, cause);
      return false;
    }
    if (text !== undefined) yield* this.receive(text);
    this.hasLoaded = true;
    return true;
  }

  /** Stores the data if it has changed or, with `evenDefaults`, if nothing is stored yet. */
  *save(evenDefaults: boolean): Steps {
    if (this.isOutdated) return;
    if (!(this.hasUnsavedEdits() || this.mustWrite || (evenDefaults && this.slot.isEmpty))) return;
    if (this.slot.readsBeforeWriting && !(yield* this.load())) return;
    const { json: data, isWhole, withOwnRules } = this.current();
    if (!isWhole || this.isOutdated) return;
    const path = [...withOwnRules].find((it) => !this.start.withOwnRules.has(it));
    if (path) this.tell(new FlockError("type-mismatch", LOSES_RULES, { path }), LOSES_RULES);
    const { key, version } = this.settings;
    const removed = removedFrom(this.start.json, data);
    try {
      yield* this.slot.write(toText({ version, data, removed }));
    } catch (cause) {
      this.report("io", `the storage did not take "${key}"`, cause);
      return;
    }
    [this.agreed, this.mustWrite] = [data, false];
    this.told.delete("io");
    this.on.write();
  }

  /** From now on the model is neither read nor written. Its data as it is now can still be saved. */
  stop(): void {
    this.refresh();
    this.isStopped = true;
    this.stopWatching();
  }

  /** Reads the data, and hears of the first change to it. Further changes cost nothing. */
  private current(): Captured {
    if (this.latest) return this.latest;
    let captured: Captured | undefined;
    this.stopWatching();
    this.stopWatching = effect(() => {
      if (!captured) {
        captured = this.latest = capture(this.node, this.settings);
      } else {
        this.latest = undefined;
        untracked(this.on.change);
      }
    });
    return captured!;
  }

  /** Inside a batch, the effect has not heard of the latest writes yet. */
  private refresh(): Captured {
    if (!this.isStopped) this.latest = undefined;
    return this.current();
  }

  private hasUnsavedEdits(): boolean {
    const { json, problems } = this.refresh();
    for (const problem of problems) this.tell(problem);
    return JSON.stringify(json) !== JSON.stringify(this.agreed);
  }

  private *receive(text: string): Steps {
    const { key, version } = this.settings;
    let isWritten = false;
    try {
      const stored = fromText(text);
      if (!stored || stored.version > version) {
        this.meetLater(stored ? `version ${stored.version}, not ${version}` : "a later format");
        return;
      }
      const data = yield* migrated(stored, this.settings);
      const theirs = withDefaults(data, this.start.json, stored.removed);
      this.take(theirs, () => {
        isWritten = true;
        this.slot.accept();
        // Another tab's data is not written back, even if it was migrated: that tab would answer.
        this.mustWrite ||= stored.version < version && !this.hasLoaded;
      });
    } catch (cause) {
      const what = isWritten
        ? `a listener failed when "${key}" was loaded`
        : `"${key}" was not loaded, and will be copied to "${key}.backup" before it is replaced`;
      this.report(cause instanceof SyntaxError ? "syntax" : "rule-failed", what, cause);
    }
    if (this.mustWrite) this.on.change();
  }

  private take(theirs: Json, onWritten: () => void): void {
    const hasEdits = this.hasUnsavedEdits();
    const ours = this.current();
    if (!ours.isWhole) throw ours.problems[0];
    const data = hasEdits ? merge(this.agreed, ours.json, theirs)! : theirs;
    if (this.isStopped) {
      [this.latest, this.agreed] = [{ ...ours, json: data }, theirs];
      this.slot.accept();
      return;
    }
    batch(() => {
      transaction(this.node, () => apply(this.node, data, ours, this.settings.types));
      // Listeners have not run yet, so what they write in answer counts as an edit.
      this.agreed = hasEdits ? theirs : this.refresh().json;
      if (hasEdits) this.mustWrite = true;
      onWritten();
    });
  }

  /** A newer program that is running now must not have its data replaced at each of our edits. */
  private meetLater(what: string): void {
    const { key } = this.settings;
    this.isOutdated = this.hasLoaded;
    const outcome = this.isOutdated
      ? "Nothing more is stored until the page is reloaded."
      : `It was not loaded, and will be copied to "${key}.backup" before it is replaced.`;
    this.tell(new FlockError("type-mismatch", `"${key}" has ${what}. ${outcome}`));
  }

  private report(fallback: FlockError["code"], what: string, cause: unknown): void {
    const known = cause instanceof FlockError ? cause : undefined;
    const reason = `${what}: ${known?.reason ?? (cause as Error)?.message ?? cause}`;
    const error = new FlockError(known?.code ?? fallback, reason, { path: known?.path, cause });
    if (fallback === "io") this.tell(error, "io");
    else this.settings.onError(error);
  }

  private tell(error: FlockError, kind = error.message): void {
    if (this.told.has(kind)) return;
    this.told.add(kind);
    this.settings.onError(error);
  }
}
