export { openLink } from "../espruino-tool.js";
