/**
 * `navigator.serial` with one port, by the steps of the Web Serial specification. The function is
 * also sent into the page as text, so it uses nothing from outside itself.
 * @param wire does what the operating system would: see socket.js
 */
export function webSerial(wire) {
  const failure = (name, message) => new DOMException(message, name);
  let state = "closed";
  let [readable, writable] = [null, null];
  let [readFatal, writeFatal] = [false, false];
  let bufferSize;
  /** A read of the operating system's outlasts a stream that ends with a line error. */
  let reading;

  function makeReadable() {
    const stream = new ReadableStream({
      type: "bytes",
      async pull(controller) {
        const next = await (reading ??= wire("read", bufferSize));
        if (readable !== stream) return;
        reading = undefined;
        if (next.bytes) return controller.enqueue(Uint8Array.from(next.bytes));
        readFatal = !next.error;
        readable = null;
        controller.error(failure(next.error ?? "NetworkError", "The device has been lost."));
      },
      cancel: () => void (readable = null),
    });
    return stream;
  }

  const makeWritable = () =>
    new WritableStream({
      async write(chunk) {
        if (!ArrayBuffer.isView(chunk)) throw new TypeError("The chunk is no BufferSource.");
        if (await wire("write", [...chunk])) return;
        [writeFatal, writable] = [true, null];
        throw failure("NetworkError", "The device has been lost.");
      },
      abort: () => void (writable = null),
      close: () => void (writable = null),
    });

  const port = {
    getInfo: () => ({}),
    get readable() {
      return (readable ??= state === "opened" && !readFatal ? makeReadable() : null);
    },
    get writable() {
      return (writable ??= state === "opened" && !writeFatal ? makeWritable() : null);
    },
    async open(options) {
      if (!(options.baudRate > 0)) throw new TypeError("baudRate is required.");
      if (state !== "closed") throw failure("InvalidStateError", "The port is already open.");
      state = "opening";
      state = (await wire("open", options.baudRate)) ? "opened" : "closed";
      if (state === "closed") throw failure("NetworkError", "Failed to open serial port.");
      bufferSize = options.bufferSize ?? 255;
    },
    // A locked stream refuses both `cancel` and `abort`, and the port then stays open.
    async close() {
      if (state !== "opened") throw failure("InvalidStateError", "The port is already closed.");
      await Promise.all([readable?.cancel(), writable?.abort()]);
      state = "closing";
      await wire("close");
      [state, readFatal, writeFatal, reading] = ["closed", false, false, undefined];
    },
  };

  return {
    async requestPort() {
      if (globalThis.navigator?.userActivation?.isActive === false)
        throw failure("SecurityError", "Must be handling a user gesture.");
      if (!(await wire("choose"))) throw failure("NotFoundError", "No port selected by the user.");
      return port;
    },
  };
}
