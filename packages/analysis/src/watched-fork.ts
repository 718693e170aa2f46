import { fork, untracked } from "@flock-signals/core";
import { derive, keepWatched } from "@flock-signals/core/rules";

/**
 * A fork for many trials. Its outputs are watched, since an unwatched sum checks every row after any
 * write. They are still calculated only when they are read.
 */
export class WatchedFork {
  readonly copy: object;
  private readonly stops: (() => void)[] = [];

  constructor(node: object) {
    this.copy = fork(node);
  }

  /** Gives a function that reads an output. */
  watch<T>(read: (copy: object) => T): () => T {
    const cell = derive(() => read(this.copy), { node: this.copy, copyContext: undefined });
    this.stops.push(keepWatched(cell));
    return () => cell.read();
  }

  /** Until this is called, the original keeps the fork alive. */
  close(): void {
    for (const stop of this.stops.splice(0)) stop();
  }
}

/** Lends a fork to a function, and leaves no dependency and no watcher behind. */
export function withWatchedFork<T>(node: object, use: (fork: WatchedFork) => T): T {
  return untracked(() => {
    const watched = new WatchedFork(node);
    try {
      return use(watched);
    } finally {
      watched.close();
    }
  });
}
