// A board's Storage, by the rules of the firmware's jsflash.c, with a power supply that can fail.

const ERASED = "\xff";
const footprint = ({ length }) => 32 + Math.ceil(length / 4) * 4;
const total = (contents) => contents.reduce((sum, bytes) => sum + footprint(bytes), 0);

export class StandInStorage {
  /** Bytes by name. */
  files;
  trash = 0;
  compactions = 0;
  /** Each change to the flash is a step. With none left, the power is gone. */
  stepsLeft = Infinity;

  constructor(files = {}, size = 40_960) {
    this.files = new Map(Object.entries(files));
    this.size = size;
  }

  get free() {
    return this.size - this.trash - total([...this.files.values()]);
  }

  get hasPower() {
    return this.stepsLeft >= 0;
  }

  /** What `require("Storage")` gives. */
  module = {
    read: (name, offset = 0, length) => this.files.get(name)?.substr(offset, length || Infinity),
    list: (pattern = /^/) => [...this.files.keys()].filter((name) => pattern.test(name)),
    getFree: () => this.free,
    getStats: () => ({ freeBytes: this.free, trashBytes: this.trash }),
    erase: (name) => this.#erase(name),
    compact: () => this.#compact(),
    write: (name, bytes, offset = 0, size = 0) => {
      if (offset === 0) this.#create(name, size || bytes.length);
      const there = this.files.get(name)?.substr(offset, bytes.length);
      if (there === undefined) throw Error("Unable to find or create file");
      if (there.length < bytes.length) throw Error("Too much data for file size");
      if (/[^\xff]/.test(there)) throw Error("File already written with different data");
      for (const part of [bytes.slice(0, bytes.length >> 1), bytes]) {
        this.#step();
        const file = this.files.get(name);
        this.files.set(name, file.slice(0, offset) + part + file.slice(offset + part.length));
      }
      return true;
    },
  };

  #step() {
    if (--this.stepsLeft < 0) throw Error("the power is gone");
  }

  #erase(name) {
    if (!this.files.has(name)) return;
    this.#step();
    this.trash += footprint(this.files.get(name));
    this.files.delete(name);
  }

  #compact() {
    if (this.trash === 0) return;
    this.#step();
    this.trash = 0;
    this.compactions++;
  }

  #create(name, size) {
    if (!size) throw Error("Can't create zero length file");
    const blank = ERASED.repeat(size);
    this.#erase(name);
    if (this.free < footprint(blank) && this.free + this.trash > footprint(blank)) this.#compact();
    if (this.free < footprint(blank)) return;
    this.#step();
    this.files.set(name, blank);
  }
}
