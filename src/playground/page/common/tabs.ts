import { byId } from "./dom.js";

export type TabName = "app" | "glass" | "upload";

const NAMES: TabName[] = ["app", "glass", "upload"];

export class Tabs {
  current: TabName = "app";

  constructor(private readonly onShow: () => void) {
    NAMES.forEach((name, n) => {
      const tab = byId(`${name}-tab`);
      tab.addEventListener("click", () => this.show(name));
      tab.addEventListener("keydown", (event) => {
        const places = { ArrowLeft: n - 1, ArrowRight: (n + 1) % NAMES.length, Home: 0, End: -1 };
        if (!Object.hasOwn(places, event.key)) return;
        event.preventDefault();
        this.show(NAMES.at(places[event.key as keyof typeof places])!);
        byId(`${this.current}-tab`).focus();
      });
    });
  }

  show(wanted: TabName): void {
    this.current = wanted;
    for (const name of NAMES) {
      const chosen = name === wanted;
      Object.assign(byId(`${name}-tab`), { ariaSelected: `${chosen}`, tabIndex: chosen ? 0 : -1 });
      byId(`${name}-panel`).hidden = !chosen;
    }
    this.onShow();
  }
}
