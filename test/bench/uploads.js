import { PacedLink } from "../support/boards/paced-link.js";
import { withRealBoard } from "../support/boards/real-board.js";
import { ROOT } from "../support/files.js";
import { WEATHER_UPLOAD } from "../support/memory.js";
import { onPty } from "../support/pty.js";
import { upload } from "../support/uploads.js";

const APP = `${ROOT}examples/weather/app.js`;
const BITS_PER_BYTE = 10;

/** From the first byte that the command sends to its end. */
const measure = (baud, flags) =>
  withRealBoard(
    process.env.ESPRUINO_PUCK,
    { files: { ".boot0": WEATHER_UPLOAD.options.setup } },
    async (board) => {
      const link = new PacedLink(board, { baud });
      const write = link.write.bind(link);
      let start;
      link.write = (bytes) => ((start ??= performance.now()), write(bytes));
      const { stderr } = await onPty(link, (port) =>
        upload(APP, "--trim", "--port", port, "--baud", `${baud}`, ...flags),
      );
      if (link.lost > 0) throw new Error(`${link.lost} bytes were lost`);
      const bytes = Number(/([\d,]+) bytes/.exec(stderr)[1].replaceAll(",", ""));
      return { bytes, seconds: (performance.now() - start) / 1000 };
    },
  );

export async function uploads() {
  if (!process.env.SOCAT) return "Skipped: socat or serialport is not installed.";
  const rows = [["The weather example, trimmed", "Bytes", "Seconds", "The bytes alone, seconds"]];
  for (const baud of [9600, 115_200])
    for (const [place, ...flags] of [["RAM"], ["flash", "--flash"]]) {
      const { bytes, seconds } = await measure(baud, flags);
      const alone = (bytes * BITS_PER_BYTE) / baud;
      rows.push([`${baud} baud, to ${place}`, bytes, seconds.toFixed(1), alone.toFixed(1)]);
    }
  return rows;
}
