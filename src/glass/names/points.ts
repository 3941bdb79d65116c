// Points and colons whose digit is in doubt. All are placed together, so that no two of the
// suggested rules give one digit its point.

import type { Cell, Digit, Field, Mark } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { addRules, quoted, type Warn } from "../common/messages.js";
import { MOST_COLON_CELLS } from "./digits.js";
import type { Element } from "./renaming.js";
import { bareName, COLON, POINT, rangesIn, withoutQuotes } from "./spelling.js";

/** A digit, and what the table's own names call it. */
export interface Place {
  digit: Digit;
  stem: string;
  field: Field;
  /** From the left of its field. */
  index: number;
}

/** A name that may be a point or a colon. */
interface Claim {
  name: string;
  part: "dp" | "col";
  cells: Cell[];
  /** Where the table's names and pins put it, the likeliest first. */
  wishes: (Place | undefined)[];
  /** Where it has been put by a guess. */
  taken?: Place;
  /** The doubt, up to its rule. Claims with the same words share a warning. */
  says: (stem: string) => string;
}

/** `.0` and `0.00` are named by the digits that follow them. */
const DECIMALS = /^[0#x]*[.,]([0#x]*[01#x])$/i;
/** A spreadsheet saves the point `2.` as `2`, and the colon `2:` as `2:00`. */
const SAVED_NUMBER = /^(\d+)(:00.*)?$/;
/** The letter after a digit's `A1` to `G1`. */
const EIGHTH = /^h[_-]?(\d+)$/i;

const isLast = ({ field, index }: Place): boolean => index === field.digits.length - 1;
const numberIn = (name: string): number => Number(/\d+/.exec(name)?.[0] ?? 1);
const shapeOf = (name: string): string => bareName(name).replace(/\d+/, "#").toLowerCase();
const ifDrawn = (what: string, stem: string): string =>
  `if the drawing shows it as the ${what} after digit ${stem}`;

/** In pins, from a cell to the nearest stroke of a digit. */
const distance = ({ seg }: Cell, { digit }: Place): number =>
  Math.min(...Array.from(digit.strokes.values(), (stroke) => Math.abs(stroke.seg - seg)));

/** The digits of the field that is wired nearest to a cell. */
function fieldNear(cell: Cell, places: Place[]): Place[] {
  const { field } = places.reduce((a, b) => (distance(cell, b) < distance(cell, a) ? b : a));
  return places.filter((place) => place.field === field);
}

function rangeClaim(name: string, cells: Cell[], figures: number, places: Place[]): Claim {
  return {
    name,
    part: "dp",
    cells,
    wishes: [fieldNear(cells[0], places)[figures - 1]],
    says: (stem) => `${quoted(name)} names a meter's range, not a digit; ${ifDrawn("point", stem)}`,
  };
}

/** A point tends to share a pin with its digit, and colons follow every second digit. */
function claimOfMark({ name, cells }: Mark, places: Place[]): Claim | undefined {
  const bare = bareName(name);
  const number = numberIn(bare);
  const numbered = places.filter(({ digit }) => digit.number === number);
  const onPin = places.filter((place) => distance(cells[0], place) === 0);
  const surest = onPin.filter((place) => numbered.includes(place));
  const claim = (part: Claim["part"], wishes: Claim["wishes"]): Claim => ({
    name,
    part,
    cells,
    wishes,
    says: (stem) =>
      `${quoted(name)} does not tell its digit, so it is only a mark; ` +
      ifDrawn(part === "dp" ? "point" : "colon", stem),
  });

  const decimals = DECIMALS.exec(bare)?.[1].length;
  if (decimals) return claim("dp", [fieldNear(cells[0], places).at(-1 - decimals)]);
  if (EIGHTH.test(bare) && surest[0]?.digit.point.length === 0) return claim("dp", surest);
  if (POINT.test(bare) || /^\.\d$/.test(bare))
    return claim("dp", [...surest, ...[...onPin, ...numbered].filter((place) => !isLast(place))]);
  if (COLON.test(bare))
    return claim(
      "col",
      places.filter((place) => place.digit.number === 2 * number && !isLast(place)),
    );

  const saved = SAVED_NUMBER.exec(bare);
  const place = numbered.find((each) => distance(cells[0], each) <= 1);
  if (!saved || !place || (saved[2] ? place.digit.colon : place.digit.point).length > 0)
    return undefined;
  return {
    ...claim(saved[2] ? "col" : "dp", [place]),
    says: () =>
      `${quoted(name)} is only a mark; if a spreadsheet made it of "${number}${saved[2] ? ":" : "."}"`,
  };
}

interface Guess {
  name: string;
  cell: Cell;
  taken: Place;
}

/** The points of one field that went by their numbers, if something in the table speaks against it. */
function claimsOfGuesses(guesses: Guess[], marks: Mark[], places: Place[]): Claim[] {
  const { field } = guesses[0].taken;
  const own = places.filter((place) => place.field === field);
  const onPin = ({ cell }: Guess): Place | undefined => {
    const found = own.filter((place) => distance(cell, place) === 0);
    return found.length === 1 ? found[0] : undefined;
  };
  const claims = (wish: (guess: Guess) => Place | undefined, says: string): Claim[] =>
    guesses.map((guess) => ({
      ...guess,
      part: "dp",
      cells: [guess.cell],
      wishes: [wish(guess), guess.taken],
      says: () => says,
    }));
  const [first] = guesses;
  const isTaken = `${quoted(first.name)} is taken as the point after digit ${first.taken.stem}`;

  const odd = marks.find(
    ({ name }) =>
      shapeOf(name) === shapeOf(first.name) &&
      !places.some(({ digit }) => digit.number === numberIn(name)),
  );
  if (odd)
    return claims(
      onPin,
      `${isTaken}, but ${quoted(odd.name)} fits no digit, so such numbers may count something else; if the drawing agrees`,
    );
  const offsets = new Set(
    guesses.map((guess) => onPin(guess)?.index ?? NaN).map((at, n) => at - guesses[n].taken.index),
  );
  const [offset] = offsets;
  // A point is wired with its digit, or with the next.
  if (guesses.length > 1 && offsets.size === 1 && (offset < 0 || offset > 1))
    return claims(
      onPin,
      `${isTaken}, but shares its pin with digit ${onPin(first)!.stem}; if each point follows the digit of its pin`,
    );
  // Some makers number a point by the digit to its right.
  const last = guesses.find(({ taken }) => isLast(taken));
  if (!last || own.length < 2 || field.digits[0].point.length > 0) return [];
  return claims(
    ({ taken }) => own[taken.index - 1],
    `${quoted(last.name)} is taken as a point after the last digit; if each point stands before its digit`,
  );
}

/** Gives each claim a digit of its own, or none: first those that have their first wish. */
function settle(claims: Claim[], places: Place[]): Map<Claim, Place> {
  const leaving = new Set(claims.map(({ taken }) => taken));
  const full = {
    dp: new Set(places.filter((place) => place.digit.point.length > 0 && !leaving.has(place))),
    col: new Set(places.filter(({ digit }) => digit.colon.length > 0)),
  };
  const anywhere = [...places.filter((place) => !isLast(place)), ...places.filter(isLast)];
  const fitting = claims.filter(
    ({ part, cells }) => cells.length <= (part === "dp" ? 1 : MOST_COLON_CELLS),
  );
  const given = new Map<Claim, Place>();
  for (const choices of [
    ({ wishes }: Claim) => wishes.slice(0, 1),
    ({ wishes }: Claim) => wishes,
    ({ taken }: Claim) => (taken ? anywhere : []),
    () => anywhere,
  ])
    for (const claim of fitting.filter((each) => !given.has(each))) {
      const place = choices(claim).find((each) => each && !full[claim.part].has(each));
      if (!place) continue;
      given.set(claim, place);
      full[claim.part].add(place);
    }
  return given;
}

function unplaced({ name, part, cells }: Claim): string {
  const what = part === "dp" ? "point" : "colon";
  const why =
    cells.length > 1
      ? `it stands in ${cells.length} cells; if those are ${what}s, give each a name such as 1${part} in the table`
      : `no digit is left without a ${what}`;
  return `${quoted(name)} is only a mark, since ${why}; if a mark is meant, ${addRules([`${name} = ${name}`])}`;
}

/** `marks` are those that no rule has settled. */
export function doubtPoints(marks: Mark[], elements: Element[], places: Place[], warn: Warn): void {
  const ranges = rangesIn(
    elements.map(({ written }) => written),
    new Set(places.map(({ digit }) => digit.number)),
  );
  // A rule takes a name with its quotes and without them.
  const open = [...groupBy(marks, ({ name }) => withoutQuotes(name))].map(([name, own]) => ({
    name,
    cells: own.flatMap(({ cells }) => cells),
  }));
  const guesses = elements.flatMap(({ name, cell, isAlias, isRuled }): Guess[] => {
    const taken = places.find(({ digit }) => digit.point[0] === cell);
    return taken &&
      isAlias &&
      !isRuled &&
      POINT.test(bareName(name)) &&
      !ranges.has(withoutQuotes(name))
      ? [{ name: withoutQuotes(name), cell, taken }]
      : [];
  });
  const claims = [
    ...open.flatMap((mark) =>
      ranges.has(mark.name)
        ? rangeClaim(mark.name, mark.cells, ranges.get(mark.name)!, places)
        : (claimOfMark(mark, places) ?? []),
    ),
    ...[...groupBy(guesses, ({ taken }) => taken.field).values()].flatMap((own) =>
      claimsOfGuesses(
        own.sort((a, b) => a.taken.index - b.taken.index),
        open,
        places,
      ),
    ),
  ];

  const given = settle(claims, places);
  const wordsOf = (claim: Claim): string | undefined =>
    given.has(claim) ? claim.says(given.get(claim)!.stem) : undefined;
  for (const [words, own] of groupBy(claims, wordsOf))
    if (words === undefined) own.map(unplaced).forEach(warn);
    else
      warn(
        `${words}, ${addRules(own.map((claim) => `${claim.name} = ${given.get(claim)!.stem}${claim.part}`))}`,
      );
}
