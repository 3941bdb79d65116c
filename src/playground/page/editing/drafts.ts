import type { Source } from "../../../host/source.js";
import type { Sample } from "../../contents.js";
import { byId, element } from "../common/dom.js";
import { isSaved, recall, remember, storedKeys } from "../common/storage.js";

/** What the user writes. */
export interface Work {
  app: string;
  /** The glass's pin table. */
  table: string;
  /** The modules and the set-up. */
  files: Source[];
}

const OWN_GROUP = "Your own";

/**
 * A draft is stored as `app:TITLE` and `table:TITLE`, both plain text, and `files:TITLE`, a JSON list
 * of `{file, text}`. The last is absent where there are none, as in all drafts of the first format.
 */
const keysOf = ({ title }: Sample): string[] =>
  ["app", "table", "files"].map((part) => `${part}:${title}`);

const ownSample = (title: string): Sample => ({ title, group: OWN_GROUP, app: "", table: "" });

/** Apps that the user has opened, and edits of a sample that another version of the page had. */
function draftsWithoutSample(samples: Sample[]): Sample[] {
  const titles = storedKeys().flatMap((key) => /^app:(.*)/s.exec(key)?.[1] ?? []);
  return titles.filter((title) => samples.every((each) => each.title !== title)).map(ownSample);
}

/** The list of samples. Each keeps its own edits, so choosing another loses nothing. */
export class Drafts {
  private readonly select = byId<HTMLSelectElement>("samples");
  private readonly samples: Sample[] = [];

  constructor(samples: Sample[], onChoice: () => void) {
    for (const sample of [...samples, ...draftsWithoutSample(samples)]) this.list(sample);
    this.select.value = this.find(recall("sample"))?.title ?? samples[0].title;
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
    return this.find(this.select.value)!;
  }

  get work(): Work {
    const { sample } = this;
    const [app = sample.app, table = sample.table, files = "[]"] = keysOf(sample).map(recall);
    return { app, table, files: JSON.parse(files) as Source[] };
  }

  save({ app, table, files }: Work): void {
    const { sample } = this;
    const edited = app !== sample.app || table !== sample.table || files.length > 0;
    const values = [app, table, files.length > 0 ? JSON.stringify(files) : undefined];
    keysOf(sample).forEach((key, n) => remember(key, edited ? values[n] : undefined));
    remember("sample", sample.title);
    this.select.selectedOptions[0].text = labelOf(sample);
  }

  /** Adds an empty draft and chooses it. Its title gets a number if another has that name. */
  add(name: string): void {
    const isTaken = (title: string): boolean =>
      this.find(title) !== undefined || recall(`app:${title}`) !== undefined;
    let title = name;
    for (let number = 2; isTaken(title); number++) title = `${name}, ${number}`;
    this.list(ownSample(title));
    this.select.value = title;
  }

  private find(title: string | undefined): Sample | undefined {
    return this.samples.find((sample) => sample.title === title);
  }

  private list(sample: Sample): void {
    const label = sample.group;
    const group =
      [...this.select.querySelectorAll("optgroup")].find((each) => each.label === label) ??
      this.select.appendChild(Object.assign(element("optgroup", ""), { label }));
    group.append(new Option(labelOf(sample), sample.title));
    this.samples.push(sample);
  }
}

function labelOf(sample: Sample): string {
  const isEdited = sample.app !== "" && recall(keysOf(sample)[0]) !== undefined;
  return isEdited ? `${sample.title} (edited)` : sample.title;
}
