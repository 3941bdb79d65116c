import assert from "node:assert/strict";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { importSource } from "../../build/import-source.mjs";
import { folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";
import { modulesIn, written } from "../support/uploads.js";

const { compileTypeScript } = await importSource("program/typescript/compile");

/** Each leaves a value in `r`. */
const PROGRAMS = [
  "const {a, b: {c = 5, d = 6}, ['e']: [, f, ...g]} = {a: 1, b: {d: 0}, e: [1, 2, 3, 4]}; r = [a, c, d, f, g];",
  "let a = 1, b = 2\n;[a, b] = [b, a]; ({a = 3} = {} as any); r = [a, b];",
  "var a: any = {a: 1, b: 2}; var {a, b} = a; r = [a, b];",
  "function f(a: number, b = a + 1, {c}: any = {c: 3}, ...d: number[]) { return [a, b, c, d]; } r = [f(1), f(1, 0, {}, 4, 5)];",
  "const o = {n: 2, f(k = 1) { return ((m = 3, ...x: number[]) => this.n * m * k + x.length)(); }}; r = o.f();",
  "r = []; for (const [k, v] of [[1, 2], [3, 4]]) r.push(k + v);",
  "try { throw {message: 'm'}; } catch ({message}: any) { r = message; } try { throw 1; } catch { r += '!'; }",
  "const a = [1, [2]]; r = [[0, ...a, [3]], Math.max(0, ...new Uint8Array([4, 9])), [...'ab']];",
  "const o = {p: {l: [1]}}; o.p.l.push(...[2, 3]); r = o;",
  "const k = 'z', o = {a: 1, b: 2}; r = {...o, b: 3, [k]: 4, k, ...(false as any)};",
  "let n = 0; const o: any = {v: 7, f() { return this.v; }}, get = () => (n++, o), none: any = null; r = [get()?.f(), none?.a.b, o.g?.(), get().f?.(), o?.['v'], none?.[n++] ?? 'd', n];",
  "const o: any = {f() { r = 1; }}\nlet x = o\no?.f()",
  "let a: any = null, b = 0, c = 2; const o: any = {}; a ??= 1; b ||= 2; c **= 3; o.x &&= 1; r = [a, b, c, (-2) ** 2, 1_000, o];",
  "enum K {A, B = 5, C} const enum S {X = 'x'} r = [K.C, K[0], S.X];",
  "class A { l: number[] = []; u?: number; static s = 1; constructor(private p = 2) {} get q() { return this.p; } } class B extends A { m = 3; constructor() { super(4); } } new A().l.push(1); r = [new A().l, new A().q, new B().q, new B().m, A.s];",
  "namespace N { export type T = number; } const a: N.T = 1; r = a; export {};",
  "export const a = 1; export function f() { return a; } r = f();",
];

const FILES = {
  "app.ts": `import { ST7066U } from "espruino-lcd";
    import * as characters from "espruino-lcd/ST7066U";
    import type { Options } from "espruino-lcd/ST7066U";
    import label, { count, bump, type Count } from "./util.js";
    const options: Options = { cols: 16, rows: 2 };
    I2C1.setup({ scl: D1, sda: D2 });
    bump();
    ST7066U.connectI2C(I2C1, options).show([label(count as Count), typeof characters.connect]);`,
  "modules/util.ts": `export type Count = number;
    export let count: Count = 0;
    export function bump(by = 2): void { count += by; }
    export default (n: Count): string => \`count \${n}\`;`,
};

describe("TypeScript", (test) => {
  test.both("gives the values that the compiler's own output gives", (start) => {
    const board = start("var r;");
    for (const program of PROGRAMS) {
      const options = { compilerOptions: { target: "ES2020", module: "CommonJS" } };
      const context = { exports: {}, r: undefined };
      runInNewContext(ts.transpileModule(program, options).outputText, context);
      board.run(`(function () { ${compileTypeScript(program, "app.ts")}\n})();`);
      assert.deepEqual(board.eval("r"), JSON.parse(JSON.stringify(context.r)), program);
    }
  });

  test("keeps every line in its place", () => {
    const source = `import {
        connect,
      } from "espruino-lcd/ST7066U";
      const {
        a = line5,
      } = connect();
      function f(
        b = line8,
      ) {
        return line10()?.
          g(...[
            line12,
          ]);
      }
      line15({
        ...line16,
      });`;
    const lines = compileTypeScript(source, "app.ts").split("\n");
    for (const n of [8, 10, 12, 15, 16]) assert.match(lines[n - 1], new RegExp(`line${n}`));
    assert.equal(lines.length, 17);
  });

  test("refuses at its line what a board cannot run", () => {
    for (const [text, reason] of [
      ["let a: = 1;", /SyntaxError/],
      ["async function f() {}", /no async functions/],
      ["class A { #x = 1; }", /no #names/],
      ["const { a, ...b } = c;", /no rest properties/],
      ["new A(...b);", /no spreading after new/],
      ["namespace N { export const a = 1; } N.a;", /only types/],
      ['import "./deep/down";', /beside the app/],
    ])
      assert.throws(() => compileTypeScript(`type T = 1;\n${text}`, "a.ts"), { line: 2, reason });
  });

  test.both("runs an app that imports modules and types", (start) => {
    const board = start().runFile(join(folderWith(FILES), "app.ts"));
    assert.equal(board.ST7066U.text, "count 2\nfunction");
  });

  test.both("blames the line of the .ts file", (start) => {
    const app = "interface A {\n  a: 1;\n}\nconst { a }: A = { a: 1 };\nmistake(a as number);";
    const path = join(folderWith({ "app.ts": app }), "app.ts");
    assert.throws(() => start().runFile(path), { file: path, line: 5 });
  });

  test("uploads an app with its modules, and trims through its imports", async (start) => {
    assert.deepEqual(modulesIn((await written(FILES)).text), ["lcd", "ST7066U", "util"]);
    const { text } = await written(FILES, { trim: true });
    assert.deepEqual(modulesIn(text), ["ST7066U", "util", "lcd"]);
    assert.equal(start(text).ST7066U.text, "count 2\nfunction");
  });
});
