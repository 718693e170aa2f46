import { setMaxListeners } from "node:events";

/** Every run in progress listens to one signal, which Node would take for a leak. */
export function allowManyListeners(signal: AbortSignal): void {
  try {
    setMaxListeners(0, signal);
  } catch {
    // The signal is not Node's but jsdom's, which has no limit.
  }
}
