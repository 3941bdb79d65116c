export { findNewerSyntax } from "../../program/checks/newer-syntax.js";
