// The same class store, as a subclass of Flock and as a class that calls MobX's makeAutoObservable.
import { effect, Flock } from "flock-signals";
import { autorun, makeAutoObservable } from "mobx";
import { expectSame } from "../engines/workloads.ts";

const ROWS = 1000;

class OurLine extends Flock {
  name = "tea";
  price = 0;
  qty = 1;
  constructor(price: number) {
    super();
    this.price = price;
  }
  get net(): number {
    return this.price * this.qty;
  }
  setQty(qty: number): void {
    this.qty = qty;
  }
}

class OurCart extends Flock {
  lines: OurLine[] = [];
  get total(): number {
    return this.lines.reduce((total, line) => total + line.net, 0);
  }
  add(price: number): void {
    this.lines.push(new OurLine(price));
  }
}

class MobxLine {
  name = "tea";
  price = 0;
  qty = 1;
  constructor(price: number) {
    this.price = price;
    makeAutoObservable(this);
  }
  get net(): number {
    return this.price * this.qty;
  }
  setQty(qty: number): void {
    this.qty = qty;
  }
}

class MobxCart {
  lines: MobxLine[] = [];
  constructor() {
    makeAutoObservable(this);
  }
  get total(): number {
    return this.lines.reduce((total, line) => total + line.net, 0);
  }
  add(price: number): void {
    this.lines.push(new MobxLine(price));
  }
}

interface Library {
  readonly Line: new (price: number) => MobxLine;
  readonly Cart: new () => MobxCart;
  watch(read: () => void): () => void;
}

const SUM = (ROWS * (ROWS - 1)) / 2;

function filled({ Cart }: Library): MobxCart {
  const cart = new Cart();
  for (let price = 0; price < ROWS; price++) cart.add(price);
  return cart;
}

/** Each sets up, and gives the round to time. A round checks its result, and counts its operations. */
export const WORKLOADS: Record<string, (library: Library) => () => number> = {
  "build an instance":
    ({ Line }) =>
    () => {
      const lines = Array.from({ length: 5 * ROWS }, (_, price) => new Line(price));
      expectSame(lines.at(-1)!.net, 5 * ROWS - 1);
      return lines.length;
    },
  "build a store and watch its total, per row": (library) => () => {
    const cart = filled(library);
    library.watch(() => expectSame(cart.total, SUM))();
    return ROWS;
  },
  "read a field": (library) => {
    const lines = [...filled(library).lines];
    return () => {
      let total = 0;
      for (let pass = 0; pass < 50; pass++) for (const line of lines) total += line.price;
      expectSame(total, 50 * SUM);
      return 50 * ROWS;
    };
  },
  "read a watched getter": (library) => {
    const cart = filled(library);
    const lines = [...cart.lines];
    library.watch(() => void cart.total);
    return () => {
      let total = 0;
      for (let pass = 0; pass < 50; pass++) for (const line of lines) total += line.net;
      expectSame(total, 50 * SUM);
      return 50 * ROWS;
    };
  },
  "call a method that changes a watched getter": ({ Line, watch }) => {
    const line = new Line(2);
    let seen = 0;
    watch(() => {
      seen = line.net;
    });
    return () => {
      for (let qty = 1; qty <= 10 * ROWS; qty++) line.setQty(qty);
      expectSame(seen, 20 * ROWS);
      return 10 * ROWS;
    };
  },
  "change one row under a watched total": (library) => {
    const cart = filled(library);
    const line = cart.lines[1]!;
    let seen = 0;
    library.watch(() => {
      seen = cart.total;
    });
    return () => {
      for (let qty = 2; qty <= 41; qty++) line.setQty(qty);
      expectSame(seen, SUM + 40);
      return 40;
    };
  },
};

export const LIBRARIES: Record<"flock" | "mobx", Library> = {
  flock: { Line: OurLine, Cart: OurCart, watch: effect },
  mobx: { Line: MobxLine, Cart: MobxCart, watch: autorun },
};
