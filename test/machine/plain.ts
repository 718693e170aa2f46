// What a model, a fork or a clone should hold, with no signals. Every object and list has an id, and a
// model is the map of what it has written. A fork asks its original for everything else.

type Id = string;

export class PlainModel {
  written = new Map<string, unknown>();
  /** Whether there has been a write since the history last looked. */
  isTouched = false;
  isFrozen = false;

  constructor(
    /** What each object and list held when it was made. All models share it. */
    private readonly initial: Map<string, unknown>,
    readonly original?: PlainModel,
  ) {}

  create(fields: Record<string, unknown>): Id {
    const id = `#${this.initial.size}`;
    for (const [key, value] of Object.entries({ ...fields, maker: this }))
      this.initial.set(`${id}.${key}`, value);
    return id;
  }

  get(id: Id, key: string) {
    const name = `${id}.${key}`;
    if (this.written.has(name)) return this.written.get(name);
    return this.original ? this.original.get(id, key) : this.initial.get(name);
  }

  /** A fork stops following a key even if it writes the value that was there. */
  set(id: Id, key: string, value: unknown): void {
    if (!this.follows(id, key) && this.get(id, key) === value) return;
    this.written = new Map(this.written).set(`${id}.${key}`, value);
    this.isTouched = true;
  }

  rows(side: string): Id[] {
    return this.items(this.get("root", side));
  }

  setItem(side: string, index: number, row: Id): void {
    const list = this.get("root", side);
    if (this.follows(list, "items")) this.set(list, `${index}`, row);
    else this.changeList(side, (rows) => rows.splice(index, 1, row));
  }

  /** A fork that changes a list keeps that list, under the key that holds it. */
  changeList(side: string, change: (rows: Id[]) => void): void {
    const [before, after] = [this.rows(side), this.rows(side)];
    change(after);
    if (`${before}` === `${after}`) return;
    this.set("root", side, this.get("root", side));
    this.set(this.get("root", side), "items", after);
  }

  fork(): PlainModel {
    return Object.assign(new PlainModel(this.initial, this), { isFrozen: this.isFrozen });
  }

  clone(): PlainModel {
    const copy = Object.assign(new PlainModel(this.initial), { isFrozen: this.isFrozen });
    const names = [...this.initial.keys()];
    for (let at: PlainModel | undefined = this; at; at = at.original)
      names.push(...at.written.keys());
    for (const name of names) {
      const [id, key] = name.split(".");
      copy.written.set(name, key === "items" ? this.items(id) : this.get(id, key));
    }
    return copy;
  }

  private follows(id: Id, key: string): boolean {
    const isOwn = this.initial.get(`${id}.maker`) === this || this.written.has(`${id}.${key}`);
    return this.original !== undefined && !isOwn;
  }

  private items(list: Id): Id[] {
    if (!this.follows(list, "items")) return [...this.get(list, "items")];
    return this.original.items(list).map((row, i) => this.written.get(`${list}.${i}`) ?? row);
  }
}

/** An undo puts back the map of writes that a model had. */
export class PlainHistory {
  isGrouping = false;
  private past = [];
  private future = [];
  private canJoin = false;
  private present;

  constructor(private readonly model: PlainModel) {
    this.present = model.written;
  }

  get flags() {
    return { canUndo: this.past.length > 0, canRedo: this.future.length > 0 };
  }

  commit(): void {
    if (!this.model.isTouched) return;
    if (!(this.isGrouping && this.canJoin)) this.past.push(this.present);
    [this.present, this.future, this.canJoin] = [this.model.written, [], true];
    this.model.isTouched = false;
  }

  rollBack(): void {
    Object.assign(this.model, { written: this.present, isTouched: false });
  }

  toggleGroup(): void {
    [this.isGrouping, this.canJoin] = [!this.isGrouping, false];
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    this.canJoin = false;
    if (from.length === 0) return;
    to.push(this.present);
    this.model.written = this.present = from.pop();
  }
}
