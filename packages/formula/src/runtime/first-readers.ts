interface Readers {
  readonly nodes: WeakSet<object>;
  count: number;
}

/** Formulas come and go, so a node forgets the calls that it knows once it has this many. */
const MOST_CALLS = 256;

/**
 * Tells a call that a few nodes make from one that every row of a table makes, by who comes first.
 * The answer may decide what is cached, but never a value.
 */
export class FirstReaders {
  private readonly bySubject = new WeakMap<object, Map<string, Readers>>();

  constructor(private readonly most: number) {}

  /** Whether a node is one of the first to make a call, given as its text, about a subject. */
  admit(node: object, call: string, subject: object): boolean {
    // Each item of an array may be a formula, and they all have the one node.
    if (Array.isArray(node)) return false;
    const calls = this.bySubject.get(subject) ?? new Map<string, Readers>();
    if (!calls.has(call)) {
      if (calls.size >= MOST_CALLS) calls.clear();
      this.bySubject.set(subject, calls.set(call, { nodes: new WeakSet(), count: 0 }));
    }
    const readers = calls.get(call)!;
    if (readers.count < this.most && !readers.nodes.has(node)) {
      readers.nodes.add(node);
      readers.count++;
    }
    return readers.nodes.has(node);
  }
}
