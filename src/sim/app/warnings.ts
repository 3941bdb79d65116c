import { findSyntaxProblems, type SyntaxProblem } from "../../host/espruino-syntax.js";
import type { Place, Source } from "../engines/engine.js";
import { findNewerSyntax } from "./newer-syntax.js";

/** Something in the app that runs here, but not as meant or not on a board. */
export interface Warning extends Partial<Place> {
  message: string;
}

/** Using a variable early is mostly harmless, and an app that is harmed fails on either engine. */
const SYNTAX_ADVICE: Partial<Record<SyntaxProblem["kind"], string>> = {
  function: "Espruino does not hoist, so move the function up",
  label: "Espruino has no labels",
  case: "Espruino needs default to come last",
};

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

  checkSyntax({ file, text }: Source): void {
    for (const { kind, what, line } of findSyntaxProblems(text)) {
      const advice = SYNTAX_ADVICE[kind];
      if (advice) this.add({ message: `the app uses ${what}; ${advice}`, file, line });
    }
    for (const { what, line } of findNewerSyntax(text))
      this.add({ message: `the app uses ${what}, which Espruino lacks`, file, line });
  }
}
