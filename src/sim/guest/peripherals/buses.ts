import { accepting, type Members } from "./core.js";

/** A data line that nothing drives stays high. */
const IDLE_BYTE = 0xff;

interface Port {
  __proto__?: object;
  emit(event: string, data: string): void;
}

function idleBytes(count: number): Uint8Array {
  return E.toUint8Array({ data: IDLE_BYTE, count });
}

function installClass(name: string, methods: Members, ports: string[]): void {
  function Bus(): void {}
  Bus.prototype = methods;
  global[name] = Bus;
  ports.forEach(function (portName) {
    // Espruino's own ports cannot be replaced, but they can be given other methods.
    const port = (global[portName] || {}) as Port;
    port.__proto__ = methods;
    global[portName] = port;
  });
}

const spiMethods: Members = {
  send(data: unknown) {
    if (typeof data == "number") return IDLE_BYTE;
    const bytes = idleBytes(E.toUint8Array(data).length);
    return typeof data == "string" ? E.toString(bytes) : bytes;
  },
};

const serialMethods: Members & ThisType<Port> = {
  available: () => 0,
  read: () => "",
  isConnected: () => false,
  inject() {
    this.emit("data", E.toString([].slice.call(arguments)));
  },
};

const oneWireMethods: Members = {
  reset: () => false,
  search: () => [],
  read: (count?: number) => (count === undefined ? IDLE_BYTE : idleBytes(count)),
};

/** What is written to one loopback port arrives at the other. */
function joinPorts(from: string, to: string): void {
  const port = global[from] as Members;
  const send = (data: unknown): void => (global[to] as Port).emit("data", E.toString(data));
  port.write = function () {
    send([].slice.call(arguments));
  };
  port.print = (text: unknown) => send("" + text);
  port.println = (text: unknown) => send(text + "\r\n");
}

export function installBuses(): void {
  installClass("SPI", accepting("setup write send4bit send8bit", spiMethods), [
    "SPI1",
    "SPI2",
    "SPI3",
  ]);
  installClass(
    "Serial",
    accepting("setup unsetup write print println flush pipe setConsole", serialMethods),
    "Serial1 Serial2 Serial3 Serial4 Serial5 Serial6 USB Bluetooth LoopbackA LoopbackB".split(" "),
  );
  installClass("OneWire", accepting("select skip write", oneWireMethods), []);
  joinPorts("LoopbackA", "LoopbackB");
  joinPorts("LoopbackB", "LoopbackA");
}
