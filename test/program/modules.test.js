import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, utimesSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";
import { modulesIn, written } from "../support/uploads.js";

const { bundle } = await importSource("program/bundle");
const { requiredNames } = await importSource("host/requires");

describe("a bundle", (test) => {
  const order = (modules) =>
    modulesIn(
      bundle(
        "",
        Object.entries(modules).map(([name, text]) => ({ name, text })),
      ),
    );

  test("holds the names that are really required", () => {
    const text = `// require("comment")
      let a = require('a-b'), s = 'require("text")'; let a = x.require("method")
      class C { f = () => require(\`c\`)?.d } require(name) require("a-b"); return;`;
    assert.deepEqual(requiredNames(text), ["a-b", "c"]);
  });

  test("has what is required first, and otherwise the largest", () => {
    const modules = { top: 'require("small"); // the longest', small: "1", large: "1 + 2" };
    assert.deepEqual(order(modules), ["large", "small", "top"]);
  });

  test("takes a circle only if one link is followed later", () => {
    const early = 'require("late"); // which makes this the longer';
    assert.deepEqual(order({ early, late: '() => require("early")' }), ["late", "early"]);
    assert.throws(() => order({ early, late: 'require("early")' }), /in a circle: early, late/);
  });
});

describe("the modules of an upload", (test) => {
  test("stay as typed, and keep their signs when minified", async () => {
    const text = 'exports.price = function (amount) {\n  return amount + " €"; // net\n};';
    const files = { "app.js": 'require("shop");', "shop.js": text };
    const sent = async (options) =>
      Buffer.from((await written(files, options)).text, "latin1").toString();
    assert.ok((await sent()).includes(text));
    assert.match(await sent({ minify: true }), /function\(\w\)\{return \w\+" €"\}/);
  });

  test("are never overwritten, nor is the job file", async () => {
    const files = {
      "app.js": 'require("a");',
      "a.js": 'require("my-glass");',
      "my-glass.js": "exports.marks = {};",
      "kept.js": "1;",
      "job.json": "{}",
    };
    const folder = folderWith(files);
    for (const name of Object.keys(files)) {
      const options = { store: ["kept"], trim: true, output: join(folder, name) };
      await assert.rejects(written(join(folder, "app.js"), options), /this is an input file/);
      assert.equal(readFileSync(join(folder, name), "utf8"), files[name]);
    }
  });

  test("may be built into the board, unless the board is known to lack them", async () => {
    const app = ["graphical_menu", "AT", "tv", "TelnetServer"].map((name) => `require("${name}");`);
    const files = { "app.js": app.join("\n"), "modules/AT.js": "1;" };
    assert.deepEqual(modulesIn((await written(files)).text), ["AT"]);
    await assert.rejects(written(files, { board: "pico" }), /Module graphical_menu not found/);
  });

  test("stop it with the file and line of a syntax error", async () => {
    const files = { "app.js": 'require("lcd");\nrequire("a");', "a.js": "\n\nvar = 1;" };
    await assert.rejects(written(files), { message: /a\.js:3: SyntaxError: Unexpected token$/ });
    await assert.rejects(written({ "app.js": "\n)" }), { message: /app\.js:2: SyntaxError/ });
  });

  test("are the newer of a source and its minified form, in the simulator too", async (start) => {
    const folder = folderWith({
      "app.js": 'console.log(require("util").age);',
      "util.js": 'exports.age = "source";',
      "util.min.js": 'exports.age="minified"',
    });
    const printed = () => start().runFile(join(folder, "app.js")).console;
    utimesSync(join(folder, "util.min.js"), 1000, 1000);
    const { text, notes } = await written(join(folder, "app.js"));
    assert.match(text, /"source"/);
    assert.match(notes[0], /util\.js is used, since util\.min\.js is older/);
    assert.deepEqual(printed(), ["source"]);
    utimesSync(join(folder, "util.js"), 999, 999);
    assert.deepEqual(printed(), ["minified"]);
  });

  test("do not include an app named lcd.js, in the simulator either", async (start) => {
    const folder = folderWith({ "lcd.js": 'require("lcd").ST7066U.connectI2C(I2C1).print("me");' });
    assert.equal((await written(join(folder, "lcd.js"))).text.split('print("me")').length, 2);
    assert.match(start().runFile(join(folder, "lcd.js")).ST7066U.text, /^me/);
  });

  test("come from a URL, by name or in full", async () => {
    const asked = [];
    const server = createServer(({ url }, response) => {
      asked.push(url);
      response.writeHead(url.endsWith(".min.js") ? 404 : 200).end('require("Storage");');
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    const app = `require("near"); require("${url}/far.js");`;
    const { text } = await written({ "app.js": app }, { modules: [url] }).finally(() =>
      server.close(),
    );
    assert.deepEqual(asked, ["/near.min.js", "/near.js", "/far.js"]);
    assert.deepEqual(modulesIn(text), ["near", `${url}/far.js`]);
  });
});
