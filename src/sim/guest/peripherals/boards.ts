import { accepting, type Core, type Members } from "./core.js";

interface Bus {
  setup(options: object): void;
}

/** The GPIO number behind each of the labels D0 to D10. */
const NODEMCU_PINS = [16, 5, 4, 0, 2, 14, 12, 13, 15, 3, 1];
/** The accelerometer's count for 1 g. */
const GRAVITY = 8192;

/** A Puck.js that lies still on a table. */
function makePuck(): Members {
  return accepting("magOn magOff magWr accelOn accelOff accelWr IR", {
    light: () => 0.5,
    capSense: () => 3000,
    mag: () => ({ x: 200, y: 0, z: -400 }),
    accel: () => ({ acc: { x: 0, y: 0, z: GRAVITY }, gyro: { x: 0, y: 0, z: 0 } }),
    getTemperature: () => E.getTemperature(),
    magTemp: () => E.getTemperature(),
    getBatteryPercentage: () => E.getBattery(),
  });
}

/** A connector of the Jolt.js. Its bus is a software one, made at the first use. */
function makeQwiic(core: Core, numbers: Record<string, number>): Members {
  const connector: Members = { setPower: () => connector };
  let bus: Bus | undefined;
  Object.keys(numbers).forEach((name) => (connector[name] = core.pin(numbers[name])));
  return Object.defineProperty(connector, "i2c", {
    get() {
      if (!bus) {
        bus = new (global.I2C as new () => Bus)();
        bus.setup({ scl: connector.scl, sda: connector.sda });
      }
      return bus;
    },
  });
}

export function installBoards(core: Core): void {
  const nodeMcu: Members = (global.NodeMCU = { A0: core.pin("A0") });
  NODEMCU_PINS.forEach((gpio, label) => (nodeMcu["D" + label] = core.pin(gpio)));
  // The Iskra JS's names for its main buses.
  global.SCL = core.pin("B8");
  global.SDA = core.pin("B9");
  global.PrimaryI2C = global.I2C1;
  global.PrimarySPI = global.SPI2;
  global.PrimarySerial = global.Serial3;
  global.Puck = makePuck();
  global.Jolt = accepting("setDriverMode", {
    Q0: makeQwiic(core, { sda: 3, scl: 29, fet: 7 }),
    Q1: makeQwiic(core, { sda: 2, scl: 31, fet: 27 }),
    Q2: makeQwiic(core, { sda: 44, scl: 45, gnd: 36, vcc: 43 }),
    Q3: makeQwiic(core, { sda: 39, scl: 38, gnd: 37, vcc: 42 }),
  });
}
