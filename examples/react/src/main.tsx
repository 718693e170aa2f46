import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { createPlanner } from "./planner.ts";

const planner = createPlanner();

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <App planner={planner} />
  </StrictMode>,
);

// Add ?inspect to the address to see the models at work. Only then is the panel loaded.
if (new URLSearchParams(location.search).has("inspect")) {
  import("flock-signals/devtools").then(({ inspect }) => {
    inspect(planner.loans.base, { name: "loan" });
    inspect(planner.loans.scenario, { name: "what-if" });
  });
}
