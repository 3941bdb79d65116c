import type { MessagePort } from "node:worker_threads";
import type { Source } from "../../host/source.js";
import type { CompileOptions } from "../../program/language.js";
import type { ModuleFolders } from "../files/modules.js";

/** What the worker starts with. It sets the flag to 1 once an answer is in the port. */
export interface Channel {
  port: MessagePort;
  flag: Int32Array;
}

export interface Job {
  source: Source;
  options: CompileOptions;
  folders: ModuleFolders;
}

/** An error loses its class and its fields on the way between threads. */
export interface Failure {
  name: string;
  message: string;
  reason?: string;
  file?: string;
  line?: number;
}

export interface Answer {
  compiled?: Source;
  failure?: Failure;
  /** The files that were read, also where the job failed. */
  read?: string[];
}
