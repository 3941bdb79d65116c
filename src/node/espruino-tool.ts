// The espruino package, used as a library: for its serial, Bluetooth and TCP ports, and its tokeniser.

import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../host/errors.js";
import type { Link, Port } from "../upload/link.js";

interface ListedPort {
  path: string;
  description?: string;
}

/** The part of the tool's global object that is used here. */
interface Tool {
  Config: Record<string, unknown>;
  callProcessor(name: string, code: string, done: (code: string) => void): void;
  Core: {
    Env: { getData(): Record<string, unknown> };
    Utils: Record<`addRecognisedDevice${"Address" | "Name"}`, (name: string) => void>;
    Serial: {
      devices: { name: string; write(data: string | Buffer, done: () => void): void }[];
      getPorts(done: (ports: ListedPort[]) => void): void;
      open(path: string, opened: (status: unknown) => void, closed: () => void): void;
      startListening(listener: (data: ArrayBuffer) => void): void;
      setBinary(binary: boolean): void;
      write(bytes: string, showStatus: boolean): void;
      close(): void;
    };
  };
}

export interface LinkOptions {
  baud?: number;
  scanSeconds?: number;
  /** The tool's configuration. */
  settings: Record<string, unknown>;
}

const WIRED_PORT = /^(tcp:|\/|COM\d)/i;
const BLUETOOTH_ADDRESS = /^[\da-f]{2}(:[\da-f]{2}){5}$/i;
const CONNECT_MILLISECONDS = 30_000;
const CLOSE_MILLISECONDS = 1000;
const SCAN_STEP_SECONDS = 0.5;

let loaded: Tool | undefined;
/** Hears what the tool reports as an error. It goes on regardless, or never calls back. */
let onToolError: (message: string) => void = () => {};

function loadTool(): Tool {
  if (loaded) return loaded;
  const require = createRequire(import.meta.url);
  let path: string;
  try {
    const paths = [process.cwd(), ...(require.resolve.paths("espruino") ?? [])];
    path = require.resolve("espruino", { paths });
  } catch {
    throw new InputError("uploading needs the espruino tool: npm install --save-dev espruino");
  }
  // It logs every step. The command itself writes to the streams.
  console.log = console.warn = () => {};
  console.error = (...parts: unknown[]) => onToolError(parts.join(" "));
  (require(path) as { init(done: () => void): void }).init(() => {});
  loaded = (globalThis as unknown as { Espruino: Tool }).Espruino;

  // Given a string, the tool's socket would encode each byte as UTF-8.
  const socket = loaded.Core.Serial.devices.find(({ name }) => name === "Node Socket");
  const write = socket?.write;
  if (write) socket.write = (bytes, done) => write(Buffer.from(bytes as string, "latin1"), done);
  return loaded;
}

/** Runs the tool's assembler and compiler over a script, and its tokeniser if `PRETOKENISE` is set. */
export function transformWithTool(
  script: string,
  settings: Record<string, unknown>,
): Promise<string> {
  const tool = loadTool();
  const ourWork = { MINIFICATION_LEVEL: "", SET_TIME_ON_WRITE: false, SAVE_ON_SEND: -1 };
  Object.assign(tool.Config, settings, ourWork);
  // The modules are in the script already, so the tool is to take every name as built in.
  tool.Core.Env.getData().info = { builtin_modules: { indexOf: () => 0 } };
  return new Promise((resolve, reject) => {
    onToolError = (message) => reject(new InputError(`the espruino tool says: ${message}`));
    tool.callProcessor("transformForEspruino", script, resolve);
  });
}

/** Looks for the whole time, so as not to pick one of several boards by chance. */
async function findByName({ Core }: Tool, name: string, seconds = 3): Promise<string> {
  const found = new Map<string, string>();
  for (let left = seconds; left >= 0; left -= SCAN_STEP_SECONDS) {
    const ports = await new Promise<ListedPort[]>((resolve) => Core.Serial.getPorts(resolve));
    for (const { path, description = "" } of ports)
      if (`${description}\n${path}`.toLowerCase().includes(name.toLowerCase()))
        found.set(path, `${path} (${description})`);
    await sleep(SCAN_STEP_SECONDS * 1000);
  }
  if (found.size === 1) return [...found.keys()][0];
  throw new Error(
    found.size === 0
      ? "no board of that name was found"
      : `choose one with --port: ${[...found.values()].join(", ")}`,
  );
}

function configure({ Config, Core }: Tool, { type, name }: Port, options: LinkOptions): void {
  Object.assign(Config, options.settings, {
    // Asking for the board's name would lead to a download of its description.
    ENV_ON_CONNECT: false,
    SERIAL_TCPIP: name.startsWith("tcp://") ? [name] : [],
    BAUD_RATE: options.baud ?? 9600,
  });
  // The tool fails on a machine without Bluetooth even when it has no need of it.
  if (type === "path" && WIRED_PORT.test(name))
    Config.BLUETOOTH_LOW_ENERGY = Config.BLUETOOTH_LOW_ENERGY_DBUS = false;
  else Core.Utils[`addRecognisedDevice${BLUETOOTH_ADDRESS.test(name) ? "Address" : "Name"}`](name);
  // Its fixed pauses give way to the board's confirmations.
  Core.Serial.setBinary(true);
}

export async function openLink(port: Port, options: LinkOptions): Promise<Link> {
  const tool = loadTool();
  const { Serial } = tool.Core;
  configure(tool, port, options);
  let hangUp = (): void => {};
  let noteClosed = (): void => {};
  const closed = new Promise<void>((resolve) => (noteClosed = resolve));
  const ended = (): void => (hangUp(), noteClosed());

  let fail: (reason: unknown) => void = () => {};
  const onCrash = (error: unknown): void => fail(error);
  const timer = setTimeout(() => fail(new Error("no answer")), CONNECT_MILLISECONDS);
  // Its Bluetooth libraries throw where nothing can catch it.
  process.on("uncaughtException", onCrash);
  try {
    await new Promise<void>((resolve, reject) => {
      fail = reject;
      let reason = "the port did not open";
      onToolError = (message) => {
        reason = /"code":"(\w+)"/.exec(message)?.[1] ?? message;
        if (message.startsWith("RECEIVE ERROR")) reject(new Error(reason));
      };
      const open = (path: string): void =>
        Serial.open(path, (status) => (status ? resolve() : reject(new Error(reason))), ended);
      if (port.type === "path") open(port.name);
      else findByName(tool, port.name, options.scanSeconds).then(open, reject);
    });
  } catch (error) {
    const { message } = error as Error;
    throw new InputError(`the upload failed: unable to connect to ${port.name}: ${message}`);
  } finally {
    clearTimeout(timer);
    process.off("uncaughtException", onCrash);
  }

  let isOpen = true;
  void closed.then(() => (isOpen = false));
  onToolError = (message) => message.startsWith("RECEIVE ERROR") && ended();
  return {
    write: (bytes) => isOpen && Serial.write(bytes, false),
    listen(onData, onHangUp) {
      Serial.startListening((data) => onData(Buffer.from(data).toString("latin1")));
      hangUp = onHangUp;
      if (!isOpen) onHangUp();
    },
    async close() {
      if (isOpen) Serial.close();
      await Promise.race([closed, sleep(CLOSE_MILLISECONDS)]);
    },
  };
}

/** The tool's timers and Bluetooth handles would keep the process alive. */
export function releaseTool(): void {
  if (loaded) setTimeout(() => process.stdout.write("", () => process.exit()), 10);
}
