import type { Sample, Work } from "../../contents.js";
import { byId, element } from "../common/dom.js";
import { isSaved, recall, remember, storedKeys } from "../common/storage.js";

const PARTS = ["app", "table"] as const;

const keysOf = ({ title }: Sample): string[] => PARTS.map((part) => `${part}:${title}`);

/** Edits of a sample that another version of the page had. */
function orphans(samples: Sample[]): Sample[] {
  const titles = new Set(storedKeys().flatMap((key) => /^app:(.*)/.exec(key)?.[1] ?? []));
  return [...titles]
    .filter((title) => samples.every((sample) => sample.title !== title))
    .map((title) => ({ title, group: "Earlier work", app: "", table: "" }));
}

/** The list of samples. Each keeps its own edits, so choosing another loses nothing. */
export class Drafts {
  private readonly select = byId<HTMLSelectElement>("samples");
  private readonly samples: Sample[];

  constructor(samples: Sample[], onChoice: () => void) {
    const all = [...samples, ...orphans(samples)];
    const groups = [...new Set(all.map(({ group }) => group))];
    this.samples = groups.flatMap((label) => {
      const members = all.filter(({ group }) => group === label);
      const options = members.map((sample) => new Option(this.labelOf(sample), sample.title));
      this.select.append(Object.assign(element("optgroup", "", ...options), { label }));
      return members;
    });
    const last = this.samples.findIndex(({ title }) => title === recall("sample"));
    this.select.selectedIndex = Math.max(0, last);
    this.select.addEventListener("change", () => {
      remember("sample", this.select.value);
      onChoice();
    });
    addEventListener("beforeunload", (event) => {
      const isAtRisk = (key: string): boolean => !isSaved(key) && recall(key) !== undefined;
      if (this.samples.flatMap(keysOf).some(isAtRisk)) event.preventDefault();
    });
  }

  /** The chosen sample as it came. */
  get sample(): Sample {
    return this.samples[this.select.selectedIndex];
  }

  get work(): Work {
    const { sample } = this;
    const [app = sample.app, table = sample.table] = keysOf(sample).map(recall);
    return { app, table };
  }

  save(work: Work): void {
    const { sample } = this;
    const edited = PARTS.some((part) => work[part] !== sample[part]);
    keysOf(sample).forEach((key, n) => remember(key, edited ? work[PARTS[n]] : undefined));
    remember("sample", sample.title);
    this.select.selectedOptions[0].text = this.labelOf(sample);
  }

  private labelOf(sample: Sample): string {
    return recall(keysOf(sample)[0]) === undefined ? sample.title : `${sample.title} (edited)`;
  }
}
