export { startsItself } from "../../program/start-up.js";
