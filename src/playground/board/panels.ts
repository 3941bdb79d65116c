import type { Board } from "../../sim/board.js";
import { chipOf, type DisplayModel } from "../../sim/chips/index.js";
import { drawGlass } from "../../sim/pictures/picture.js";
import type { Panel } from "../messages.js";

/** The HD44780's block cursor is dark for 409.6 ms, and then clear for as long. */
const CURSOR_HZ = 1 / 0.8192;

/** A picture shows what blinks in its dark phase. In the other one, this is drawn instead. */
function inPhase(display: DisplayModel, seconds: number): DisplayModel {
  const isClear = (hertz: number): boolean => (seconds * hertz) % 1 >= 0.5;
  const changed = (key: string, value: unknown): DisplayModel =>
    Object.create(display, { [key]: { value } });
  if ("blinkHz" in display && isClear(display.blinkHz)) return changed("on", false);
  if ("B" in display.registers && display.registers.B && isClear(CURSOR_HZ))
    return changed("registers", { ...display.registers, B: false });
  return display;
}

function toPanel(display: DisplayModel, shown: DisplayModel): Panel {
  const chip = chipOf(display);
  const { rows, notes = rows } = chip.textPicture(display);
  const { width, height, data } = drawGlass(shown);
  return {
    name: display.name,
    details: chip.describe(display).join(", "),
    text: chip.graphic ? "" : notes.map((row) => row.trimEnd()).join("\n"),
    graphic: chip.graphic,
    picture: { width, height, data },
  };
}

/** Draws a board's displays when they may have changed. */
export class Panels {
  private drawnState?: string;

  constructor(private readonly board: Board) {}

  redraw(): Panel[] | undefined {
    const { activeDisplays, clock, i2c, pins } = this.board;
    const shown = activeDisplays.map((display) => inPhase(display, clock.now / 1e6));
    const phases = shown.map((display, n) => display === activeDisplays[n]);
    const state = [i2c.totals.bytes, pins.writes, ...phases].join();
    if (state === this.drawnState) return undefined;
    this.drawnState = state;
    return activeDisplays.map((display, n) => toPanel(display, shown[n]));
  }
}
