import { patch, remove } from "../patches.js";
import { abs, Symbol, trunc } from "../realm.js";

type Method = (this: Date, ...args: number[]) => number;

const { Date } = globalThis;
const MINUTE = 60_000;
const FIELDS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];

/** A board keeps UTC until it is told otherwise, whatever the host's time zone. */
let zoneMinutes = 0;

export function setTimeZone(hours: number): void {
  zoneMinutes = trunc(hours * 60) || 0;
}

/** A date whose UTC fields are the local ones of this date. */
const shifted = (date: Date): Date => new Date(date.getTime() + zoneMinutes * MINUTE);

function zoneText(): string {
  const digits = 100 * trunc(abs(zoneMinutes) / 60) + (abs(zoneMinutes) % 60);
  return (zoneMinutes < 0 ? "-" : "+") + String(digits).padStart(4, "0");
}

export function installDates(): void {
  const natives = Date.prototype as unknown as Record<string, Method | undefined>;
  const { toUTCString } = Date.prototype;
  const partsOf = (date: Date): string[] => toUTCString.call(date).split(/,? 0(?=\d )|,? /);
  for (const field of FIELDS) {
    const [get, set] = [natives[`getUTC${field}`]!, natives[`setUTC${field}`]];
    patch(Date.prototype, {
      [`get${field}`]() {
        return get.call(shifted(this));
      },
    });
    if (set)
      patch(Date.prototype, {
        [`set${field}`](...values: number[]) {
          return this.setTime(set.apply(shifted(this), values) - zoneMinutes * MINUTE);
        },
      });
  }
  // So `date + ""` is the milliseconds.
  remove(Date.prototype, Symbol.toPrimitive);
  patch(Date.prototype, {
    getTimezoneOffset: () => 0 - zoneMinutes,
    toString() {
      const [weekday, day, month, year, time] = partsOf(shifted(this));
      return `${weekday} ${month} ${day} ${year} ${time} GMT${zoneText()}`;
    },
    toUTCString() {
      const [weekday, ...rest] = partsOf(this);
      return `${weekday}, ${rest.join(" ")}`;
    },
    toLocalISOString() {
      return shifted(this).toISOString().slice(0, -1) + zoneText();
    },
  });
}
