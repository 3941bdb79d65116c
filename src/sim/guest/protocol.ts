export type { HostCalls } from "./link/protocol.js";
