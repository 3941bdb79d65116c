// Small programs of the kind that people write. Each is an app, or the files of one with app.ts first.

export const PROGRAMS = {
  "a class with fields": `
    class Counter {
      log: number[] = [];
      unset?: number;
      constructor(private step = 2, public readonly label = "n") {}
      add(): this { this.log.push(this.step); return this; }
    }
    new Counter().add();
    const counter = new Counter(5).add().add();
    print(counter.log.join(), counter.label, new Counter().log.length);`,

  "a string spread as the only argument": `
    const swap = (...letters: string[]) => letters[1] + letters[0];
    print(swap(..."xy"), Math.max(...[1, 7, 3]));`,

  "a static getter and setter beside fields, methods and a base": `
    class Named { constructor(public name: string) {} }
    class Unit extends Named {
      private static count = 0;
      size = 2;
      constructor(name: string) { super(name); Unit.made++; }
      static get made() { return this.count; }
      static set made(count: number) { Unit.count = count; }
      get twice() { return this.size * 2; }
    }
    const [unit] = [new Unit("m"), new Unit("s")];
    print(Unit.made, unit.name, unit.twice, unit instanceof Unit, unit instanceof Named);`,

  "a subclass with a field and no constructor": `
    class Page { constructor(public title: string) {} }
    class Home extends Page { row = 1; }
    const home = new Home("home");
    print(home.title, home.row, home instanceof Page, home instanceof Home, home.constructor === Home);`,

  "super through four classes": `
    class One { path(end: string) { return "1" + end; } }
    class Two extends One { path(end: string) { return super.path(end) + "2"; } }
    class Three extends Two { path(...ends: [string]) { return super.path(...ends) + "3"; } }
    class Four extends Three { path() { return [0].map(() => super.path("-"))[0] + "4"; } }
    print(new Four().path());`,

  "classes over several files": {
    "app.ts": `
      import { Screen } from "./screen";
      import { Clock } from "./screens/clock";
      class About extends Screen { draw() { return "about"; } }
      for (const screen of [new Clock(9), new About()]) print(screen.framed());`,
    "screen.ts": `
      export abstract class Screen {
        abstract draw(): string;
        framed() { return "[" + this.draw() + "]"; }
      }`,
    "screens/clock.ts": `
      import { Screen } from "../screen.js";
      export class Clock extends Screen {
        constructor(private hour: number) { super(); }
        draw() { return this.hour + ":00"; }
      }`,
  },

  "getters and setters": `
    class Sensor {
      protected raw = 0;
      get celsius() { return this.raw / 2; }
      set celsius(value: number) { this.raw = value * 2; }
    }
    class Outdoor extends Sensor { get frost() { return this.celsius < 0; } }
    const sensor = new Outdoor();
    sensor.celsius = -3;
    sensor.celsius += 1;
    const box = { n: 1, get twice() { return this.n * 2; } };
    print(sensor.celsius, sensor.frost, box.twice, JSON.stringify(sensor));`,

  statics: `
    class Id {
      static next = 1;
      static table: number[];
      static { Id.table = [Id.next, this.next + 1]; }
      static make() { return new this(); }
      id = Id.next++;
    }
    class Tag extends Id { static kind = "tag"; }
    print(Id.make().id, Tag.make().id, Tag.make() instanceof Tag, Id.next, Tag.table.join(), Tag.kind);`,

  "static getters": `
    class Settings {
      private static held?: Settings;
      static get shared() { return (Settings.held ??= new Settings()); }
      level = 3;
    }
    class Local extends Settings {}
    Settings.shared.level++;
    print(Settings.shared.level, Local.shared.level);`,

  "class expressions and mixins": `
    const Base = class { static size = 2; name() { return "base"; } };
    const loud = (Parent: typeof Base) => class extends Parent { name() { return super.name().toUpperCase(); } };
    const kinds = { Base };
    class Plain extends kinds.Base {}
    print(new (loud(Base))().name(), new Plain().name(), Plain.size);`,

  "errors of one's own": `
    class BusError extends Error {
      constructor(public address: number) { super("no answer"); this.name = "BusError"; }
    }
    class Timeout extends BusError {}
    class Plain extends Error {}
    for (const error of [new Timeout(39), new Plain("odd")])
      try { throw error; } catch (e: any) {
        print(e instanceof BusError, e instanceof Error, e.message, e.address, e.toString());
      }`,

  "arrows that keep this": `
    class Blinker {
      on = false;
      toggle = () => (this.on = !this.on);
      start() { setTimeout(() => [1, 2].forEach(() => print(this.toggle())), 1); }
    }
    new Blinker().start();`,

  enums: `
    enum Mode { Off, Heat = 5, Cool, Both = Heat | Cool, Less = -1 }
    enum Unit { Celsius = "°C", Ohm = "Ω" }
    const enum Key { Up = 1 << 2 }
    print(Mode.Cool, Mode[5], Mode.Both, Mode[-1], Key.Up, Unit.Celsius === "°C", Unit["Ohm" as "Ohm"] === "Ω");`,

  "enums and types from another file": {
    "app.ts": `
      import { Level, Pin, Reading, read } from "./parts";
      const reading: Reading = read();
      print(Level[reading.level], Pin.Data);`,
    "parts/index.ts": 'export { Level, Pin, Reading } from "./kinds"; export * from "./read";',
    "parts/kinds.ts": `
      export enum Level { Low, High }
      export const enum Pin { Clock = 3, Data }
      export interface Reading { level: Level }`,
    "parts/read.ts":
      'import { Level } from "./kinds"; export const read = () => ({ level: Level.High });',
  },

  namespaces: `
    namespace Units {
      export type Celsius = number;
      const offset = 273;
      export function kelvin(c: Celsius) { return c + offset; }
      export namespace Old { export const zero = 32; }
    }
    print(Units.kelvin(20), Units.Old.zero);`,

  "spreading into arrays": `
    const row = [1, [2]];
    const copy = [...row];
    copy.push(9);
    print(JSON.stringify([0, ...row, [3], ...new Uint8Array([4, 5]), ..."ab"]), row.length);
    print([...Array(3)].map((_, n) => n).join());`,

  "spreading into calls": `
    const log = { lines: [1], add(...more: number[]) { return this.lines.push(...more); } };
    const get = () => log;
    get().add(...[2, 3], 4);
    print(log.lines.join(), Math.max(0, ...new Uint8Array([4, 9])), Math.min(...log.lines));`,

  "spreading objects": `
    const usual = { cols: 16, rows: 2 };
    const wide = false as boolean, none = null, zero = 0 as any;
    print(JSON.stringify({ ...usual, rows: 4, ...(wide && { cols: 20 }), ...none!, ...zero }), usual.rows);`,

  "destructuring declarations": `
    const { a, b: { c = 5, d = 6 }, ["e"]: [, f, ...g] } = { a: 1, b: { d: 0 } as any, e: [1, 2, 3, 4] };
    const [first, second = "?"] = "x" as any;
    print(a, c, d, f, g.join(), first, second);`,

  "destructuring assignments": `
    let low = 9, high = 2
    ;[low, high] = [high, low];
    const point: any = {};
    ({ x: point.x = 3, y: point.y } = { y: 4 } as any);
    print(low, high, point.x, point.y);`,

  "rest properties": `
    const key = "b" as string;
    const { a, [key]: b, ...others } = { a: 1, b: 2, c: 3, on: 4 } as any;
    print(a, b, JSON.stringify(others));`,

  parameters: `
    function f(a: number, b = a + 1, { c }: any = { c: 3 }, ...d: number[]) { return [a, b, c, d.length].join(); }
    const scale = { n: 2, by(k = 1) { return ((m = 3, ...x: number[]) => this.n * m * k + x.length)(); } };
    print(f(1), f(1, 0, { c: 7 }, 4, 5), f(1, undefined), scale.by());`,

  "for…of": `
    let text = "";
    for (const letter of "abc") text = letter + text;
    for (const byte of new Uint8Array([1, 2])) text += byte;
    for (const [key, value] of Object.entries({ x: 1, y: 2 })) text += key + value;
    for (const row of [[1, 2], [3, 4]]) for (const cell of row) { if (cell === 2) continue; text += cell; }
    print(text);`,

  "closures in for…of": `
    const actions: (() => string)[] = [];
    for (const item of ["Light", "Sound"]) actions.push(() => item);
    for (const key in { a: 1, b: 2 }) actions.push(() => key);
    print(actions.map((action) => action()).join());`,

  "closures in a counting loop": `
    for (let n = 0; n < 3; n++) setTimeout(() => print(n), 1 + 20 * n);`,

  "closures in a loop that is left early": `
    function collect() {
      const getters: (() => number)[] = [];
      for (let n = 0; ; n++) {
        if (n === 1) { n++; continue; }
        let sum;
        for (let m = 0; m < 9; m++) { if (m > 1) break; getters.push(() => 10 * n + m); sum = m; }
        if (n > 3 && sum) return getters;
      }
    }
    print(collect().map((get) => get()).join());`,

  "names of a block": `
    const level = "outer";
    { const level = "inner"; print(level); }
    function show() {
      for (const JSON of [1]) print(JSON);
      return JSON.stringify([level]);
    }
    for (const of of [1, 2]) { let seen; print(seen, of); seen = of; }
    print(show());`,

  "functions that are used before they are written": `
    print(even(4), outer());
    function even(n: number): boolean { return n === 0 || odd(n - 1); }
    function odd(n: number): boolean { return n !== 0 && even(n - 1); }
    function outer() {
      return inner();
      function inner() { return "inner"; }
    }`,

  "var before its declaration": `
    function f(wanted: boolean) {
      if (wanted) { var late = 1; }
      set();
      var early: number;
      function set() { early = 2; }
      return [late!, early!].join("/");
    }
    print(f(true), f(false).slice(-2), typeof early);`,

  "optional chains": `
    let calls = 0;
    const probe: any = { value: 7, read() { return this.value; } }, none: any = null;
    const get = () => (calls++, probe);
    print(get()?.read(), none?.a.b, probe.absent?.(), get().read?.(), none?.[calls++] ?? "else", calls);`,

  "newer operators": `
    let a: any = null, b = 0, c = 2;
    const o: any = { list: [0] };
    let at = 0;
    a ??= 1; b ||= 2; c **= 3; o.x &&= 1; o.list[at++] ||= 5;
    print(a, b, c, (-2) ** 2, 1_000, 0b11, a - -b, a + +b, o.list[0], at, "x" in o);`,

  templates: `
    const t = 21.5, none = undefined, pad = (text: string) => \`<\${text}>\`;
    print(\`\${t} Ω\` === t + " Ω", \`°\` === "°", \`\${none}|\${null}|\${[1, 2]}\`);
    print(\`a\${pad(\`b\${t > 0 ? "}" : "{"}\`)}"\\\`\\\${t}\`, \`\${(t, 1)}\${{ n: 2 }.n}\`);
    print(JSON.stringify(\`one
two\\t\${t}\`));`,

  "tagged templates": `
    const upper = (parts: TemplateStringsArray, ...values: string[]) =>
      parts.map((part, n) => part + (values[n] ?? "").toUpperCase()).join("") + parts.raw.length;
    print(upper\`a \${"b"} c\`);`,

  "object literals": `
    const key = "z", short = 1;
    const o = { short, [key + 1]: 2, [key]() { return this.short; }, default: 3, "a b": 4 };
    print(Object.keys(o).join(), (o as any).z(), o.default);`,

  "switch and try": `
    function name(n: number) {
      switch (n) {
        case 0: { const word = "none"; return word; }
        case 1:
        case 2: const few = "few"; return few;
        default: try { throw { message: "many" }; } catch ({ message }: any) { return message; }
      }
    }
    try { JSON.parse("{"); } catch { print("caught"); } finally { print([0, 2, 5].map(name).join()); }
    let n = 3;
    while (n--);
    print(n, /^a\\/b$/i.test("A/B"), 8 / 2 / 2);`,

  "default imports": {
    "app.ts": `
      import greet, { name as who } from "./greet";
      import Meter from "./lib/meter";
      import settings from "./settings";
      print(greet(who), new Meter().read(), settings.rows);`,
    "greet.ts": 'export const name = "Puck"; export default (text: string) => "Hello " + text;',
    "lib/meter.ts": "export default class { read() { return 3; } }",
    "settings.ts": "export default { rows: 2 };",
  },

  "namespace imports and live bindings": {
    "app.ts": `
      import * as counter from "./counter";
      import { count, bump } from "./counter";
      bump();
      counter.bump(3);
      print(count, counter.count, Object.keys(counter).sort().join());`,
    "counter.ts": "export let count = 0; export function bump(by = 1) { count += by; }",
  },

  "files with the same private names": {
    "app.ts": `
      import "./first";
      import { read } from "./second";
      const value = "app";
      print(value, read(), typeof getTime());`,
    "first.ts":
      'const value = "first"; function getTime() { return "mine"; } print(value, getTime());',
    "second.ts": 'const value = "second"; export const read = () => value;',
  },

  "files that import each other": {
    "app.ts": 'import { ping } from "./ping"; print(ping(3));',
    "ping.ts":
      'import { pong } from "./pong"; export function ping(n: number): string { return n ? "i" + pong(n - 1) : ""; }',
    "pong.ts":
      'import { ping } from "./ping"; export function pong(n: number): string { return n ? "o" + ping(n - 1) : ""; }',
  },

  "JavaScript modules": {
    "app.ts": `
      import old, { total, add } from "./old";
      import { half } from "./lib/modern.js";
      import legacy = require("./old");
      class Child extends old.Parent { constructor() { super(2); } twice() { return 2 * this.size(); } }
      add();
      print(total, legacy.total, half(8), new Child().twice(), new Child() instanceof old.Parent);`,
    "old.js": `
      exports.total = 0;
      exports.add = function () { exports.total++; };
      class Parent { constructor(n) { this.n = n; } size() { return this.n; } }
      exports.Parent = Parent;`,
    "lib/modern.js": "export const half = (n, by = 2) => n / by;",
  },

  "a file that is both imported and required": {
    "app.ts": `
      import state, { hits } from "./state";
      import { more } from "./all";
      require("./bumper").bump();
      print(hits, state.name, more, require("./all").hits);`,
    "state.ts":
      'export let hits = 0; export function hit() { hits++; } export default { name: "state" };',
    "all.ts": 'export * from "./state"; export const more = 2;',
    "bumper.js": 'exports.bump = function () { require("state").hit(); };',
  },

  "async in a loop": `
    const pause = (ms: number) => new Promise<number>((done) => setTimeout(() => done(ms), ms));
    (async () => {
      let sum = 0;
      for (const ms of [3, 1, 2]) {
        if (ms === 1) continue;
        sum += await pause(ms);
        print(sum);
      }
      while (true) if ((await 5) === 5) break;
      print((await Promise.all([pause(2), pause(1)])).join());
    })();
    print("started");`,

  "async with try, catch and finally": `
    async function fail(): Promise<void> { await null; throw Error("bus"); }
    async function attempt(n: number) {
      for (;;)
        try {
          try {
            if (n === 0) return "returned";
            if (n === 1) break;
            await fail();
          } finally { await null; print("inner", n); }
        } catch (error: any) {
          if (n === 3) throw Error("again");
          return error.message;
        } finally { print("outer", n); }
      return "left";
    }
    async function main() {
      for (const n of [0, 1, 2]) print(await attempt(n));
      await attempt(3).catch((error) => print(error.message));
    }
    main();`,

  "async methods": `
    class Probe {
      base = 10;
      async read(offset = 1, ...more: number[]) { return this.base + (await Promise.resolve(offset)) + more.length; }
    }
    class Twice extends Probe {
      async read() { return 2 * (await super.read(2, 0)); }
      later = async ({ n }: { n: number }) => this.read().then((value) => value + n);
    }
    const probe = new Twice();
    probe.later({ n: 1 }).then((value) => print(value));`,

  "async with closures in a loop": `
    async function main() {
      const shown: (() => number)[] = [];
      for (let n = 0; n < 3; n++) {
        const value = n > 0 ? await Promise.resolve(n * 2) : 0;
        shown.push(() => n + value);
        print("turn", n);
      }
      try {
        for (const n of [1, 2]) { shown.map(() => n); await Promise.reject(n); }
      } catch (n) { print("threw", n); }
      switch (await shown.length) { case 3: print(shown.map((show) => show()).join()); break; default: print("no"); }
    }
    main();
    print("started");`,

  "syntax that only types need": `
    interface Shape { area(): number }
    declare const NRF: unknown;
    function pick(value: string): string;
    function pick(value: number): number;
    function pick<T>(value: T): T { return value; }
    const square = { side: 3, area() { return this.side ** 2; } } satisfies Shape & { side: number };
    export const exported = (square.area as () => number)();
    print(pick("a"), exported, (<any>square).side!, (square.area)());`,

  "arrows in every place": `
    const point = (x: number) => ({ x }), add = (a: number) => (b: number) => a + b;
    const sign = (n: number) => (n < 0 ? () => "-" : n > 0 ? () => "+" : () => void 0);
    const last = (a: number) => (a++, a), none = () => {}, early = (n: number) => { if (n) return; };
    const chosen = (null as any) || (() => "or");
    if (!add) print([0].map((n) => ({ n })), (() => () => 1)());
    print(point(1).x, add(1)(2), sign(-1)(), sign(0)(), last(1), none(), early(1), chosen());`,

  "loops of every form": `
    function find(rows: number[][]) { for (const row of rows) for (const c of row) if (c > 2) return c; return -1; }
    let x; for (x of [1, 2]); print(x);
    for (var kept of [5, 6]) {} print(kept);
    const o: any = {}; for (o.k of [7]) print(o.k);
    for (const { a } of [{ a: 1 }]) print(a);
    for (const n of (print("once"), [1, 2])) { function twice() { return 2 * n; } print(twice()); }
    const grow = [1]; for (const n of grow) if (n < 3) grow.push(n + 1);
    for (const h of new Array(2)) print(h);
    const holes: number[] = []; holes[2] = 1; for (const h of holes) print(h);
    const tagged: any = [1]; tagged.name = "x"; for (const h of tagged) print(h);
    print(find([[1], [2, 3]]), find([]), grow.join());`,

  "a loop over an array that shrinks": `
    const waiting = [1, 2, 3, 4, 5];
    for (const n of waiting) { print(n); if (n === 1) waiting.splice(0, 2); }`,

  "names beyond ASCII": `
    enum Öl { Süß = 2 }
    class Tür { größe = 3; öffne() { return this.größe; } }
    const länge = 4, menu = { länge, Ωmega: 5, café() { return 6; } };
    print(Öl.Süß, new Tür().öffne(), menu.länge, menu["Ωmega"], \`\${menu.café()}\`);`,

  "enums of every form": `
    const enum A { X = \`a\`, Y = "°" }
    enum B { P = "x".length, Q = \`q\${1}\` }
    enum B { R = 9 }
    function f() { enum L { M } class K { v = L.M; } return new K().v; }
    print(A.X, A.Y === "°", B.P, B.Q, B.R, f());`,

  "members with the names of built-in ones": `
    abstract class A { on() { return "on"; } emit = 3; toString() { return "A!"; } static clone() { return "c"; } ["x" + 1]() { return 1; } }
    class B extends A { constructor(...n: number[]) { super(); this.emit += n.length; } on() { return super.on() + "B"; } static make() { return super.clone(); } }
    const b = new B(1, 2);
    function make() { class L { n = 1; } return L; }
    const L1 = make(), L2 = make();
    print(b.on(), b.emit, \`\${b}\`, B.make(), B.clone(), (b as any).x1(), new L1() instanceof L2, new L1() instanceof L1);`,

  "functions in a switch, and odd tokens": `
    function f(n: number) { switch (n) { case 0: let a = 1; case 1: a = 2; function g() { return a; } return g(); case 2: return g2(); function g2() { return 5; } } }
    do { var d = 1; } while (false);
    if (d) ; else print("no");
    let i = 4; const h = i-- / 2;
    print(f(0), f(2), d, h, typeof /a/, 1.5.toFixed(1), 5 .toString(), i in [1], - -i, i - -1, i-- > 0);`,

  "exports that are passed on": {
    "app.ts": `import "./side.js"; import { z, all, default as d } from "./re"; import * as re from "./re";
      print(z, all.total, d, re.z); export default 1; export { z };`,
    "side.js": 'print("side")',
    "re.ts":
      'export { total as z } from "./old"; export * as all from "./old"; export default 4; export type { T } from "./types";',
    "old.js": "exports.total = 3;",
  },
};
