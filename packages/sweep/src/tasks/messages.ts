// What a pool and its worker processes say to each other.
import type { HistoryRow } from "../types.ts";
import type { Attempt, Product } from "./attempt.ts";

export type Order = Pick<Attempt, "config" | "dir" | "slot" | "grace">;

/** The answer to an order, or to being started, when a worker loads the task's module. */
export interface Reply {
  readonly product?: Product;
  readonly error?: string;
}

export type CacheCall =
  | { readonly kind: "claim"; readonly id: string }
  | { readonly kind: "settle"; readonly id: string; readonly entry: Buffer | undefined };

export interface CacheAnswer {
  readonly entry?: Buffer | undefined;
  readonly error?: string;
}

export type ToWorker =
  | ({ readonly kind: "run" } & Order)
  | { readonly kind: "stop" }
  | ({ readonly kind: "answer"; readonly call: number } & CacheAnswer);

export type FromWorker =
  | { readonly kind: "started" }
  | { readonly kind: "log"; readonly row: HistoryRow }
  | ({ readonly kind: "reply" } & Reply)
  | (CacheCall & { readonly call: number });

/** A task may use the channel too, as some libraries do, so our messages travel under this key. */
export interface Envelope<Message> {
  readonly flockSignals?: Message;
}
