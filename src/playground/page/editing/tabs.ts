import { byId } from "../common/dom.js";

/** A row of tabs, each of which names its panel in `aria-controls`. Tabs may come and go. */
export class Tabs {
  constructor(
    private readonly list: HTMLElement,
    private readonly onShow: () => void,
  ) {
    list.addEventListener("click", ({ target }) => {
      const tab = (target as HTMLElement).closest<HTMLElement>("[role=tab]");
      if (tab) this.show(tab);
    });
    list.addEventListener("keydown", (event) => {
      const { all } = this;
      const n = all.indexOf(this.current);
      const places = { ArrowLeft: n - 1, ArrowRight: (n + 1) % all.length, Home: 0, End: -1 };
      if (!Object.hasOwn(places, event.key)) return;
      event.preventDefault();
      this.show(all.at(places[event.key as keyof typeof places])!);
      this.current.focus();
    });
  }

  get current(): HTMLElement {
    return this.all.find((tab) => tab.ariaSelected === "true")!;
  }

  show(wanted: HTMLElement): void {
    for (const tab of this.all) {
      const chosen = tab === wanted;
      Object.assign(tab, { ariaSelected: `${chosen}`, tabIndex: chosen ? 0 : -1 });
      byId(tab.getAttribute("aria-controls")!).hidden = !chosen;
    }
    this.onShow();
  }

  private get all(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>("[role=tab]")];
  }
}
