import { act, Component } from "react";
import { createRoot } from "react-dom/client";

export function mount(element) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const host = document.createElement("div");
  const root = createRoot(host, { onCaughtError() {} });
  const render = (next) => act(() => root.render(next));
  render(element);
  return { render, text: () => host.textContent, unmount: () => act(() => root.unmount()) };
}

export const change = (edit) => act(() => void edit());

export class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    return error ? `${error.code} at ${error.path}` : this.props.children;
  }
}
