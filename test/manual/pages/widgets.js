import assert from "node:assert/strict";

const shows = (...rows) => ({ shows: { ST7066U: rows.join("\n") } });

export const samples = {
  Greenhouse: shows("   Greenhouse", "Temperat  21.5°C"),
  Forecast: shows("Forecast", "in at first, the"),
  Tank: shows("Fan  ███▋", "Tank █████████▍"),
  'big("21.5': shows("==█ ▀█   █==°C", "█▄▄ ▄█▄• ▄▄█ in"),
  "09:47": shows(
    "  █▀█ █▀█ █ █ ▀▀█",
    "  █ █ █▄█•█▄█   █",
    "  █ █   █•  █   █",
    "  █▄█ ▄▄█   █   █",
  ),
  Volume: {
    ...shows("Settings", ">Light            On", " Volume            7", " Reset"),
    check(board) {
      for (const pin of ["D28", "BTN", "D28"])
        board.setPressed(pin, true).advance(100).setPressed(pin, false).advance(100);
      assert.deepEqual([board.ST7066U.lines[2], board.console], ["*Volume            6", ["6"]]);
    },
  },
};
