import { Marker } from "@flock-signals/core/internal";
import { FORMAT_KEY, isMap, type Saved, type SavedMap } from "../format.ts";
import { DATA_KEY, type Frame, inFrame, PAGE_KEY } from "../frame.ts";

/** Whether a model can be written in the same map as the keys of a format 2 frame. */
function sharesMapWithFrame(model: Saved): model is SavedMap {
  if (!isMap(model) || Object.hasOwn(model, FORMAT_KEY) || Object.hasOwn(model, PAGE_KEY)) {
    return false;
  }
  return !Object.hasOwn(model, DATA_KEY) || Object.keys(model).length > 1;
}

/** All that a YAML file holds. Its tags need no number, so a list is framed only for `$page`. */
export function toYamlTree(model: Saved, frame: Frame): Saved {
  if (frame.format === 2 && sharesMapWithFrame(model)) return inFrame(model, frame);
  if (frame.page !== undefined) return inFrame({ [DATA_KEY]: model }, frame);
  if (!isMap(model)) return model;
  // Only under this tag is the key data, and not the format's number.
  if (Object.hasOwn(model, FORMAT_KEY)) return new Marker("data", model);
  return frame.format === 1 ? inFrame(model, frame) : model;
}
