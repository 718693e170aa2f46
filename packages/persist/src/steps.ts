// One piece of code serves storages that answer at once and those that return promises: it is written
// as a generator, in which `yield` waits only if there is something to wait for.

export type Steps<Result = void> = Generator<unknown, Result, unknown>;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function resume(steps: Steps, first: IteratorResult<unknown>): Promise<void> | undefined {
  for (let step = first; !step.done; step = steps.next(step.value)) {
    if (!isThenable(step.value)) continue;
    return Promise.resolve(step.value).then(
      (value) => resume(steps, steps.next(value)),
      (error) => resume(steps, steps.throw(error)),
    );
  }
  return undefined;
}

/** Runs jobs one after another, each at once if no other is under way. */
export class Turns {
  private readonly waiting: (() => void)[] = [];
  private isBusy = false;

  take(job: Steps): Promise<void> {
    return new Promise((resolve, reject) => {
      const turn = this.turn(job, resolve, reject);
      const start = (): void => void resume(turn, turn.next());
      if (this.isBusy) this.waiting.push(start);
      else start();
    });
  }

  private *turn(job: Steps, resolve: () => void, reject: (error: unknown) => void): Steps {
    this.isBusy = true;
    try {
      yield* job;
      resolve();
    } catch (error) {
      reject(error);
    }
    const next = this.waiting.shift();
    if (next) queueMicrotask(next);
    else this.isBusy = false;
  }
}
