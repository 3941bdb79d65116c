import { findProblems } from "../../program/checks/index.js";
import type { Place, Source } from "../engines/engine.js";

/** Something in the app that runs here, but not as meant or not on a board. */
export interface Warning extends Partial<Place> {
  message: string;
}

export function formatWarning({ message, file, line }: Warning): string {
  return `${file === undefined ? "" : `${file}:${line}: `}warning: ${message}`;
}

/** Collects a board's warnings, each once. */
export class Warnings {
  readonly list: Warning[] = [];
  private readonly told = new Set<string>();

  constructor(
    private readonly placeOf: (stack: string) => Place | undefined,
    private readonly listener?: (warning: Warning) => void,
  ) {}

  /** A line gets one warning on each topic, however the words differ. */
  add(warning: Warning, topic = warning.message): void {
    const key = formatWarning({ ...warning, message: topic });
    if (this.told.has(key)) return;
    this.told.add(key);
    this.list.push(warning);
    this.listener?.(warning);
  }

  addAt(stack: string, message: string, topic?: string): void {
    this.add({ message, ...this.placeOf(stack) }, topic);
  }

  checkSyntax(source: Source): void {
    for (const finding of findProblems(source)) this.add(finding);
  }
}
