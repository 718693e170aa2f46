import { createHistory } from "flock-signals";
import { persist } from "flock-signals/persist";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { TodoList } from "./store.ts";

const list = new TodoList();
persist(list, { key: "todos", exclude: ["filter"] });
// It starts after the loading, which is thus no step. Keystrokes that follow each other are one.
const history = createHistory(list, { mergeWithin: 1000, exclude: ["filter", "selectedIds"] });

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <App list={list} history={history} />
  </StrictMode>,
);
