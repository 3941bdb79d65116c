/**
 * `navigator.bluetooth` with one Puck.js nearby, by the steps of the Web Bluetooth specification. The
 * function is also sent into the page as text, so it uses nothing from outside itself.
 * @param wire does what the radio would: see socket.js
 */
export function webBluetooth(wire) {
  const uuid = (n) => `6e40000${n}-b5a3-f393-e0a9-e50e24dcca9e`;
  const PACKET_BYTES = 20;
  const failure = (name, message) => new DOMException(message, name);
  const device = Object.assign(new EventTarget(), { id: "AAAA", name: "Puck.js eeff" });
  let allowedServices = [];
  /** Services and characteristics are of one connection, and are void after it. */
  let connection;
  let abortConnecting;
  let isBusy = false;

  function cleanUp() {
    connection = undefined;
    device.dispatchEvent(new Event("gattserverdisconnected"));
    return wire("close");
  }

  /** The specification lets a browser refuse an operation during another, and Chromium does. */
  async function operation(own, work) {
    if (!connection) throw failure("NetworkError", "GATT Server is disconnected.");
    if (own !== connection) throw failure("InvalidStateError", "It is no longer valid.");
    if (isBusy) throw failure("NetworkError", "GATT operation already in progress.");
    isBusy = true;
    try {
      const result = await work();
      if (own !== connection) throw failure("NetworkError", "GATT Server is disconnected.");
      return result;
    } finally {
      isBusy = false;
    }
  }

  async function notify(own, characteristic) {
    while (own === connection) {
      const { bytes } = await wire("read", Infinity);
      if (own !== connection) return;
      if (!bytes) return cleanUp();
      for (let at = 0; at < bytes.length; at += PACKET_BYTES) {
        const packet = Uint8Array.from(bytes.slice(at, at + PACKET_BYTES));
        characteristic.value = new DataView(packet.buffer);
        characteristic.dispatchEvent(new Event("characteristicvaluechanged"));
      }
    }
  }

  function characteristicOf(own, wanted) {
    if (![uuid(2), uuid(3)].includes(wanted)) throw failure("NotFoundError", "No characteristic.");
    const only = (n) => {
      if (wanted !== uuid(n)) throw failure("NotSupportedError", "GATT operation not permitted.");
    };
    const characteristic = Object.assign(new EventTarget(), {
      startNotifications: () =>
        operation(own, () => {
          only(3);
          void notify(own, characteristic);
          return characteristic;
        }),
      writeValueWithResponse: (value) =>
        operation(own, async () => {
          only(2);
          if (value.length > PACKET_BYTES) throw failure("NotSupportedError", "Invalid length.");
          if (!(await wire("write", [...value])) && own === connection) await cleanUp();
        }),
    });
    return characteristic;
  }

  device.gatt = {
    get connected() {
      return connection !== undefined;
    },
    async connect() {
      if (connection) return this;
      const aborted = new Promise((_, reject) => {
        abortConnecting = () => reject(failure("AbortError", "Connection attempt aborted."));
      });
      if (!(await Promise.race([wire("open"), aborted])))
        throw failure("NetworkError", "Connection attempt failed.");
      connection = {};
      return this;
    },
    disconnect() {
      abortConnecting?.();
      if (connection) void cleanUp();
    },
    async getPrimaryService(wanted) {
      const own = connection;
      if (!allowedServices.includes(wanted)) throw failure("SecurityError", "Not allowed.");
      return operation(own, () => {
        if (wanted !== uuid(1)) throw failure("NotFoundError", "No such service.");
        return { getCharacteristic: (id) => operation(own, () => characteristicOf(own, id)) };
      });
    },
  };

  return {
    async requestDevice({ filters, acceptAllDevices = false, optionalServices = [] }) {
      if (Boolean(filters) === acceptAllDevices || filters?.length === 0)
        throw new TypeError("Either filters or acceptAllDevices must be given.");
      if (globalThis.navigator?.userActivation?.isActive === false)
        throw failure("SecurityError", "Must be handling a user gesture.");
      const matches = ({ namePrefix = "", services = [] }) =>
        device.name.startsWith(namePrefix) && services.every((service) => service === uuid(1));
      if (!(filters ?? [{}]).some(matches) || !(await wire("choose")))
        throw failure("NotFoundError", "User cancelled the requestDevice() chooser.");
      allowedServices = [
        ...(filters ?? []).flatMap((each) => each.services ?? []),
        ...optionalServices,
      ];
      return device;
    },
  };
}
