// Stands in for @stoprocent/noble 2.8, with the habits of its bindings for BlueZ and macOS.

import assert from "node:assert/strict";
import { EventEmitter } from "node:events";

const uuidOf = (n) => `6e40000${n}b5a3f393e0a9e50e24dcca9e`;
const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Its console sends back what it is sent. */
export class Device extends EventEmitter {
  state = "disconnected";
  advertisement = { serviceUuids: [] };
  packets = [];

  /** `every` is the milliseconds between advertisements; one that BlueZ only remembers has none. */
  constructor(name, address, { every = 375, id, hasConsole = true, answers = true } = {}) {
    super();
    id ??= address.replaceAll(":", "").toLowerCase();
    Object.assign(this, { name, address, every, id, hasConsole, answers, rssi: every ? -60 : 0 });
  }

  async connectAsync() {
    this.state = "connecting";
    if (!this.answers) await new Promise(() => {});
    this.state = "connected";
  }

  cancelConnect() {
    this.state = "disconnected";
  }

  async disconnectAsync() {
    this.state = "disconnected";
    this.emit("disconnect", "remote");
  }

  async discoverSomeServicesAndCharacteristicsAsync(services, wanted) {
    if (!this.hasConsole || services[0] !== uuidOf(1))
      throw "Could not find all requested services";
    const output = Object.assign(new EventEmitter(), { uuid: uuidOf(3) });
    output.subscribeAsync = async () => (output.subscribed = true);
    const writeAsync = async (data, withoutResponse) => {
      // The library keeps only the callback of the latest write.
      assert.ok(!this.writing && !withoutResponse && data.length <= 20);
      this.writing = true;
      await after(15);
      this.writing = false;
      if (this.state !== "connected") throw new Error("Disconnected remote");
      this.packets.push(data);
      if (output.subscribed) output.emit("data", data, true);
    };
    const characteristics = [output, { uuid: uuidOf(2), writeAsync }];
    return { characteristics: characteristics.filter(({ uuid }) => wanted.includes(uuid)) };
  }
}

export class Noble extends EventEmitter {
  #state;
  #timers = [];
  _bindings = new EventEmitter();

  /** `start` plays what the bindings do once they are started. */
  constructor(devices = [], start = (noble) => noble.become("poweredOn")) {
    super();
    Object.assign(this, { devices, start });
  }

  get state() {
    if (!this.#state) {
      this.#state = "unknown";
      this._bindings._bus = new EventEmitter();
      setTimeout(this.start, 10, this);
    }
    return this.#state;
  }

  become(state, warning) {
    if (warning) this._bindings.emit("warning", warning);
    this.emit("stateChange", (this.#state = state));
  }

  async startScanningAsync(services, allowDuplicates) {
    assert.equal(this.#state, "poweredOn");
    for (const device of this.devices) {
      const advertise = () => {
        if (device.every) this.emit("discover", device);
        // The name and the services come later, in the answer to a scan request.
        device.advertisement = {
          localName: device.name,
          serviceUuids: device.hasConsole ? [uuidOf(1)] : [],
        };
        if (allowDuplicates) this.emit("discover", device);
      };
      if (device.every) this.#timers.push(setInterval(advertise, device.every));
      else advertise();
    }
  }

  async stopScanningAsync() {
    this.#timers.splice(0).forEach(clearInterval);
  }

  stop() {
    this.stopped = true;
  }
}
