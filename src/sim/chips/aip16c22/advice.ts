// Says why a segment glass does not show what the app gave it. It follows the rules in the manual, and
// knows nothing of how the driver keeps them.

import type { Digit, Field } from "../../../glass/glass.js";
import { fromByteString } from "../../../host/byte-strings.js";
import type { Advice, Call, Situation } from "../common/driver.js";
import { glassOfModule } from "./module-glass.js";

/** A decimal or a negative number, and any unit. Where it does not fit as text, it is rounded. */
const NUMBER = /^ *([-+]?\d*[.,]\d+|-\d+)\D*$/;
const SHAPELESS = { seven: /[!#$%&*+,;<>@{}~]|[^ -~°]/u, fourteen: /[!;{}~]|[^ -~°]/u };

export function explainGlass({ options }: Call, needed: "fields" | "marks"): string | undefined {
  const { glass } = options;
  if (typeof glass === "string")
    return `give the glass itself, as in { glass: require("${glass}") }`;
  const parts = glassOfModule(glass);
  if (parts && parts.fields.length + parts.marks.length > 0)
    return parts[needed].length > 0
      ? undefined
      : `this glass has no ${needed}; look at what "espruino-lcd glass" reads from its table`;
  return (
    "the driver needs a description of the glass: save its pin table as glass.csv, run " +
    '"espruino-lcd glass glass.csv -o my-glass.js" or use the playground\'s Glass tab, ' +
    'and connect with { glass: require("my-glass") }'
  );
}

/** How many digits a text takes up to its end, if it starts at this one. */
function endOf(
  characters: string[],
  start: number,
  digits: Digit[],
  colon: "point" | "colon",
): number {
  let end = start;
  let taken: string[] = [];
  characters.forEach((character, n) => {
    const kind = character === ":" ? colon : character === "." ? "point" : undefined;
    const joins = kind && n > 0 && digits[end - 1]?.[kind].length > 0 && !taken.includes(kind);
    if (!joins) [end, taken] = [end + 1, []];
    if (kind) taken.push(kind);
  });
  return end;
}

function fits(text: string, { digits }: Field, isRight: boolean): boolean {
  const colon = digits.some((digit) => digit.colon.length > 0) ? "colon" : "point";
  const half = Number(digits[0].kind === "half");
  // An hour of one digit moves right to meet the colon.
  const hourLength = text.indexOf(":");
  const colonAt = digits.findIndex((digit) => digit[colon].length > 0);
  const first = Math.max(
    /^[1 ]/.test(text) ? 0 : half,
    hourLength > 0 ? colonAt + 1 - hourLength : 0,
  );
  // Spaces at the end are no loss.
  const characters = [...text.replace(/ +$/, "")];
  for (let start = isRight ? digits.length : Math.max(first, half); start >= first; start--)
    if (endOf(characters, start, digits, colon) <= digits.length) return true;
  return false;
}

export function adviseOnText({ value, options }: Call, { connect }: Situation): Advice[] {
  const fields = glassOfModule(connect.options.glass)?.fields ?? [];
  const field = fields.find(({ name }) => name === String(options.field)) ?? fields[0];
  if (typeof value !== "string" || NUMBER.test(value) || !field) return [];
  const text = fromByteString(value);
  const { name, digits } = field;
  const advice: Advice[] = [];
  if (!fits(text, field, options.align === "right")) {
    const room = `the ${digits.length} digits of ${name ? `the field ${name}` : "the glass"}`;
    const message = `"${text}" does not fit ${room}, so its end is cut off; shorten it, or to scroll, print only the part that fits`;
    advice.push({ topic: "cut", message });
  }
  const kind = digits.some((digit) => digit.kind === "fourteen") ? "fourteen" : "seven";
  const [blank] = SHAPELESS[kind].exec(text) ?? [];
  if (blank) {
    const message = `the font for ${kind} segments has no "${blank}", so its digit stays blank; leave it out, or light a mark with set`;
    advice.push({ topic: "blank", message });
  }
  return advice;
}

/** A bar reads text as its number, so there `"0"` does what it says. */
export function adviseOnLevel({ name, value }: Call, { connect }: Situation): Advice[] {
  if (typeof value !== "string" || !value || Number(value) > 0 || value === "NaN") return [];
  if (!glassOfModule(connect.options.glass)?.marks.some((mark) => mark.name === name)) return [];
  const message = `set takes any text for true on a mark, also "${value}"; give true, false or a number`;
  return [{ topic: "level", message }];
}
