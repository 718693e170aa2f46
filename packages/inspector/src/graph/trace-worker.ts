// Tracing runs every rule again, which takes seconds for a large table, so it has its own thread.
import { graph } from "@flock-signals/core";
import { fromJson } from "@flock-signals/serialize";
import { modelOf } from "../model/create.ts";
import { messageOf } from "../model/text.ts";
import type { Traced } from "./tracer.ts";

function trace(json: string): Traced {
  try {
    const limits = { bytes: Infinity, nodes: Infinity };
    return { edges: graph(modelOf(fromJson(json, { errors: "record", limits }))).edges };
  } catch (error) {
    return { edges: [], failure: messageOf(error) };
  }
}

let last = "";

addEventListener("message", (event: MessageEvent<string>) => {
  const answer = trace(event.data);
  const text = JSON.stringify(answer);
  // Most edits leave the links as they were, and taking in a large graph holds up the page.
  postMessage(text === last ? null : answer);
  last = text;
});
