// One key of a storage. It remembers the text that it last saw there, so that it can tell another
// writer's from its own, and it never replaces text that was not loaded without keeping a copy.
import type { PersistStorage } from "./options.ts";
import type { Steps } from "./steps.ts";

export class Slot {
  /** `null` if the key is empty, and `undefined` until it has been read. */
  private text: string | null | undefined;
  private needsCopy = false;
  private isSlow = false;

  constructor(
    private readonly storage: PersistStorage,
    private readonly key: string,
  ) {}

  get isEmpty(): boolean {
    return this.text === null;
  }

  /** Waiting for a slow storage could cost a closing page its last write, so that is read only once. */
  get readsBeforeWriting(): boolean {
    return !this.isSlow || this.text === undefined;
  }

  /** The stored text, if it is new. Unless it is then accepted, it is copied before the next write. */
  *readNews(): Steps<string | undefined> {
    const answer = this.storage.getItem(this.key);
    const given = yield answer;
    this.isSlow = given !== answer;
    const text = given ?? null;
    if (text !== null && typeof text !== "string") throw new TypeError("getItem must give text");
    if (text === this.text) return undefined;
    this.text = text;
    this.needsCopy = text !== null;
    return text ?? undefined;
  }

  accept(): void {
    this.needsCopy = false;
  }

  *write(text: string): Steps {
    if (this.needsCopy) yield* this.keepCopy(this.text!);
    yield this.storage.setItem(this.key, text);
    this.text = text;
  }

  private *keepCopy(text: string): Steps {
    for (let number = 1; this.needsCopy; number++) {
      const key = `${this.key}.backup${number > 1 ? `.${number}` : ""}`;
      const found = (yield this.storage.getItem(key)) ?? text;
      if (found !== text) continue;
      yield this.storage.setItem(key, text);
      this.needsCopy = false;
    }
  }
}
