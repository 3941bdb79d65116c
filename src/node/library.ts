// The entry `espruino-lcd/sim`.

export { glassModule, parseGlass, type Glass } from "../glass/index.js";
export { AppError, InputError } from "../host/errors.js";
export { formatWarning, type Warning } from "../sim/app/warnings.js";
export type { I2CFault, I2CTotals } from "../sim/bus/i2c.js";
export { formatEntry, type LogEntry } from "../sim/bus/recorder.js";
export { AiP16C22Model } from "../sim/chips/aip16c22/model.js";
export type { DisplayModel, ModelOf } from "../sim/chips/index.js";
export { ST7066UModel } from "../sim/chips/st7066u/model.js";
export type { StartState } from "../sim/chips/st7066u/port.js";
export { ST7548Model } from "../sim/chips/st7548/model.js";
export { toText } from "../sim/pictures/terminal.js";
export { toReport, type DisplayReport, type Report } from "../sim/report.js";
export type { Inputs } from "../sim/sensors.js";
export type { Wiring } from "../sim/wiring/check.js";
export { readGlassFile } from "./files/glass-file.js";
export { Board, type BoardOptions } from "./board.js";
export { toPNG } from "./png.js";
