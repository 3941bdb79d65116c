import { glassModule, readGlassTable, type Glass } from "../../glass/index.js";
import { InputError } from "../../host/errors.js";
import { Clock } from "../../sim/bus/clock.js";
import { AiP16C22Model } from "../../sim/chips/aip16c22/model.js";
import { drawSegments } from "../../sim/chips/aip16c22/picture.js";
import type { Picture } from "../../sim/drawing/canvas.js";
import type { GlassView } from "../messages.js";
import type { Remark } from "../remarks.js";

const LARGEST_TABLE = 1_000_000;
const VOLTS = 3.3;

function drawAllLit(glass: Glass): Picture {
  const chip = new AiP16C22Model("", glass, VOLTS, new Clock(), {
    trace() {},
    traceProbe() {},
    violation() {},
  });
  chip.isLit = () => true;
  const { width, height, data } = drawSegments(chip);
  return { width, height, data };
}

function toRemark(kind: Remark["kind"], message: string): Remark {
  const [, row, text] = /^row (\d+): (.*)$/s.exec(message) ?? [];
  return row ? { kind, text, line: Number(row) } : { kind, text: message };
}

export function viewGlass(table: string): GlassView {
  if (!table.trim()) return { remarks: [] };
  try {
    if (table.length > LARGEST_TABLE) throw new InputError("the table is over 1 MB");
    const { glass, summary, warnings } = readGlassTable(table);
    return {
      remarks: warnings.map((warning) => toRemark("warning", warning)),
      reading: { module: glassModule(glass), summary, picture: drawAllLit(glass) },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { remarks: [toRemark("error", error.message)] };
  }
}
