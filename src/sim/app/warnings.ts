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

  constructor(
    private readonly placeOf: (stack: string) => Place | undefined,
    private readonly listener?: (warning: Warning) => void,
  ) {}

  add(warning: Warning): void {
    const text = formatWarning(warning);
    if (this.list.some((each) => formatWarning(each) === text)) return;
    this.list.push(warning);
    this.listener?.(warning);
  }

  addAt(stack: string, message: string): void {
    this.add({ message, ...this.placeOf(stack) });
  }

  checkSyntax(source: Source): void {
    for (const finding of findProblems(source)) this.add(finding);
  }
}
