// A board's console over Bluetooth LE is Nordic's UART service.

export const CONSOLE_UUIDS = {
  service: "6e400001-b5a3-f393-e0a9-e50e24dcca9e",
  toBoard: "6e400002-b5a3-f393-e0a9-e50e24dcca9e",
  fromBoard: "6e400003-b5a3-f393-e0a9-e50e24dcca9e",
};

/** What every board takes in one write. A page cannot ask whether this one takes more. */
export const PACKET_BYTES = 20;
