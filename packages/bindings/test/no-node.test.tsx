// @vitest-environment happy-dom
import { flock } from "flock-signals";
import { useField, useValue } from "flock-signals/react";
import { toStore } from "flock-signals/svelte";
import { useValue as useVueValue } from "flock-signals/vue";
import { get } from "svelte/store";
import { describe, expect, test } from "vitest";
import { shallowRef } from "vue";
import { bundle, failOnConsole } from "./helpers.ts";
import { change, mount } from "./react-helpers.tsx";

failOnConsole();
const solid = await bundle(`
  export { flock } from "flock-signals";
  export { useValue } from "flock-signals/solid";
  export { createRoot, createSignal } from "solid-js";`);

describe.each([null, undefined])("a node that is %s reads as undefined", (none) => {
  const refusal = `name: cannot write, because the node is ${none}`;

  test("in React", () => {
    const user = flock({ name: "Ada" });
    let setName;
    function Name({ node }) {
      const [name, set] = useField(node, "name");
      setName = set;
      return `${name} ${useValue(node)?.name}`;
    }
    const view = mount(<Name node={none} />);
    expect(view.text()).toBe("undefined undefined");
    expect(() => setName("Bo")).toThrow(refusal);
    view.render(<Name node={user} />);
    change(() => setName("Bo"));
    expect(view.text()).toBe("Bo Bo");
  });

  test("in Vue", () => {
    const selected = shallowRef(none);
    const name = useVueValue(selected, "name");
    expect(name.value).toBeUndefined();
    expect(() => (name.value = "Bo")).toThrow(refusal);
    selected.value = flock({ name: "Ada" });
    expect(name.value).toBe("Ada");
  });

  test("in Svelte, which may write an input's default to it", () => {
    const name = toStore(none, "name");
    name.set("");
    expect(get(name)).toBeUndefined();
  });

  test("in Solid", () => {
    const [selected, select] = solid.createSignal(none);
    const name = solid.createRoot(() => solid.useValue(selected, "name"));
    expect(name()).toBeUndefined();
    select(solid.flock({ name: "Ada" }));
    expect(name()).toBe("Ada");
  });
});
