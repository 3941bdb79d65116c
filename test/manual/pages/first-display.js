import assert from "node:assert/strict";
import { readProjectFile } from "../../support/files.js";

const bare = (code) => code.replace(/\/\/.*|,(?=\s*\})|\s/g, "");

export const samples = {
  "from Espruino": {
    shows: { ST7066U: "Hello, world!\nfrom Espruino" },
    check(board) {
      const [page, firstSample] = ["docs/first-display.md", "examples/first-display.js"].map(
        readProjectFile,
      );
      assert.equal(bare(/```js\n([^]*?)```/.exec(page)[1]), bare(firstSample));
      assert.equal(board.run('lcd.show("It works")').ST7066U.text, "It works\n");
    },
  },
};
