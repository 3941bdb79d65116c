import { bit, hex } from "../../bus/bytes.js";
import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";
import { ExpanderWires } from "./expander.js";
import type { ST7066UModel } from "./model.js";

/** By their addresses. */
const REGISTERS = [
  ...(["IODIR", "IPOL", "GPINTEN", "DEFVAL", "INTCON", "IOCON"] as const),
  ...(["GPPU", "INTF", "INTCAP", "GPIO", "OLAT"] as const),
];
type Register = (typeof REGISTERS)[number];

/** The bit of IOCON that stops the address pointer from moving on. */
const SEQOP = 5;
const IOCON_BITS = 0x3e;

const ADAFRUIT = { rs: 1, en: 2, d4: 3, d5: 4, d6: 5, d7: 6, backlight: 7, activeLow: false };
/** The chip pulls RS and the data lines up. E floats, and is taken as high; the backlight stays off. */
const UNDRIVEN = 0x7f;

const atPowerUp = (): Record<Register, number> => ({
  ...(Object.fromEntries(REGISTERS.map((name) => [name, 0])) as Record<Register, number>),
  IODIR: 0xff,
});

/** Adafruit's backpack, between the I2C bus and the chip. Its interrupt pin is not connected. */
export class MCP23008 implements I2CDevice {
  private readonly wires: ExpanderWires;
  private pointer = 0;
  private awaitsPointer = false;
  /** One complaint is enough for a write. */
  private complained = false;

  constructor(
    private readonly chip: ST7066UModel,
    readonly address: number,
    private readonly report: Reporter,
    public registers = atPowerUp(),
  ) {
    this.wires = new ExpanderWires(chip, ADAFRUIT);
    this.wires.assume(this.levels);
    chip.onPowerUp = () => {
      this.registers = atPowerUp();
      this.pointer = 0;
      this.wires.assume(this.levels);
    };
  }

  start(bitrate: number): void {
    // 1.7 MHz needs the bus's high-speed mode, which no board has.
    checkBitrate(this.report, bitrate, 400_000);
    this.awaitsPointer = true;
    this.complained = false;
  }

  write(byte: number): void {
    if (this.awaitsPointer) {
      this.awaitsPointer = false;
      this.pointer = byte;
      if (byte >= REGISTERS.length)
        this.complain(`MCP23008 register ${hex(byte)}; the range is 00 to 0A`);
      return;
    }
    this.store(this.nextRegister(), byte);
    this.wires.drive(this.levels);
  }

  read(): number {
    const name = this.nextRegister();
    const { IODIR, IPOL } = this.registers;
    return name === "GPIO" ? this.levels ^ (IPOL & IODIR) : name ? this.registers[name] : 0;
  }

  stop(cutShort: boolean): void {
    if (cutShort) this.chip.port.interrupt();
  }

  private get levels(): number {
    const { IODIR, OLAT } = this.registers;
    return (OLAT & ~IODIR) | (UNDRIVEN & IODIR);
  }

  /** Without SEQOP the pointer moves on after each byte, and from the last register to the first. */
  private nextRegister(): Register | undefined {
    const name = REGISTERS.at(this.pointer);
    if (name && !bit(this.registers.IOCON, SEQOP))
      this.pointer = (this.pointer + 1) % REGISTERS.length;
    return name;
  }

  private store(name: Register | undefined, byte: number): void {
    if (!name || name === "INTF" || name === "INTCAP") return;
    if (name !== "GPIO" && name !== "OLAT") {
      this.report.trace(`MCP23008 ${name}=${hex(byte)}`);
      this.registers[name] = name === "IOCON" ? byte & IOCON_BITS : byte;
      return;
    }
    this.registers.OLAT = byte;
    const inputs = this.registers.IODIR & 0x7e;
    if (bit(byte, ADAFRUIT.en) && inputs)
      this.complain(`a strobe while the MCP23008's IODIR makes inputs of the pins ${hex(inputs)}`);
  }

  private complain(message: string): void {
    if (!this.complained) this.report.violation(message);
    this.complained = true;
  }
}
