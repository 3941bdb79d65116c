// The page's only script in plain text. All else comes packed, which keeps the file small.

import { unpackContents } from "../contents.js";
import { byId } from "./common/dom.js";

const contents = await unpackContents(byId("contents").textContent);
new Function("contents", contents.page)(contents);
