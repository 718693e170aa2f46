// The model behind the Vue, Svelte, Solid and Preact pages.
import { flock, table } from "flock-signals";

interface Product {
  name: string;
  price: number;
  qty?: number;
}

const products: Product[] = [
  { name: "Coffee", price: 12, qty: 2 },
  { name: "Filters", price: 4.5 },
  { name: "Mug", price: 9 },
];

export interface Item extends Required<Product> {
  readonly cost: number;
}

export interface Cart {
  items: Item[];
  /** Percent off. */
  discount: number;
  readonly total: number;
}

export const cart: Cart = flock({
  // Every item has these, whether it comes from this list, from a server or from storage.
  items: table(products, {
    qty: 1,
    get cost() {
      return this.price * this.qty;
    },
  }),
  discount: 0,
  get total() {
    return this.items.reduce((sum, { cost }) => sum + cost, 0) * (1 - this.discount / 100);
  },
});

export const money: (amount: number) => string = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
}).format;
