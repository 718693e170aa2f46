import { createApp } from "vue";
import { cart } from "../cart/model.ts";
import Cart from "./Cart.vue";
import "../cart/style.css";

createApp(Cart).mount("#app");

// Add ?inspect to the address to see the model at work. Only then is the panel loaded.
if (new URLSearchParams(location.search).has("inspect")) {
  import("flock-signals/devtools").then(({ inspect }) => inspect(cart, { name: "cart" }));
}
