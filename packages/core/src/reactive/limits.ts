/** How much of the call stack the graph may use. Tests lower these, so that small models count as deep. */
export const depthLimits = {
  /** Refreshes recurse freely up to here. Deeper ones use a stack of their own. */
  recursion: 100,
  /** How much further rules may nest by reading rules that have yet to run. */
  nesting: 140,
  /** Notifying, subscribing and unsubscribing recurse up to here, and then use a queue. */
  propagation: 200,
};
