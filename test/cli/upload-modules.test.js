import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, utimesSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { cli, folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";
import { upload } from "../support/uploads.js";

const { bundle } = await importSource("trim/bundle");
const { appSources } = await importSource("cli/modules");
const { requiredNames } = await importSource("trim/requires");

const namesIn = (text) => [...text.matchAll(/^Modules\.addCached\("(.*?)"/gm)].map(([, n]) => n);

function written(folder, ...args) {
  const { status, stderr } = cli(folder, "upload", ...args, "-o", "out.js");
  assert.equal(status, 0, stderr);
  return { stderr, text: readFileSync(join(folder, "out.js"), "utf8") };
}

describe("a bundle", (test) => {
  const order = (modules) =>
    namesIn(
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
  test("stay as typed, and keep their signs when minified", () => {
    const text = 'exports.price = function (amount) {\n  return amount + " €"; // net\n};';
    const folder = folderWith({ "app.js": 'require("shop");', "shop.js": text });
    assert.ok(written(folder, "app.js").text.includes(text));
    assert.match(written(folder, "app.js", "--minify").text, /function\(\w\)\{return \w\+" €"\}/);
  });

  test("are never overwritten, nor is the job file", () => {
    const files = {
      "app.js": 'require("a");',
      "a.js": 'require("my-glass");',
      "my-glass.js": "exports.marks = {};",
      "kept.js": "1;",
      "job.json": "{}",
    };
    const folder = folderWith(files);
    for (const name of ["my-glass.js", "kept.js", "job.json"]) {
      const { stderr } = cli(folder, "upload", "app.js", "--store", "kept", "-o", name);
      assert.match(stderr, /this is an input file/);
      assert.equal(readFileSync(join(folder, name), "utf8"), files[name]);
    }
  });

  test("may be built into the board, unless the board is known to lack them", () => {
    const app = ["graphical_menu", "AT", "tv", "TelnetServer"].map((name) => `require("${name}");`);
    const folder = folderWith({ "app.js": app.join("\n"), "modules/AT.js": "1;" });
    assert.deepEqual(namesIn(written(folder, "app.js").text), ["AT"]);
    const { stderr } = cli(folder, "upload", "app.js", "--board", "pico", "-o", "out.js");
    assert.match(stderr, /Module graphical_menu not found/);
  });

  test("stop it with the file and line of a syntax error", () => {
    const folder = folderWith({
      "app.js": 'require("lcd");\nrequire("a");',
      "a.js": "\n\nvar = 1;",
    });
    const { status, stderr } = cli(folder, "upload", "app.js", "-o", "out.js");
    assert.equal(status, 1);
    assert.match(stderr, /^espruino-lcd: \S*a\.js:3: SyntaxError: Unexpected token\n$/);
  });

  test("are the newer of a source and its minified form, in the simulator too", (start) => {
    const folder = folderWith({
      "app.js": 'console.log(require("util").age);',
      "util.js": 'exports.age = "source";',
      "util.min.js": 'exports.age="minified"',
    });
    const printed = () => start().runFile(join(folder, "app.js")).console;
    utimesSync(join(folder, "util.min.js"), 1000, 1000);
    const { text, stderr } = written(folder, "app.js");
    assert.match(text, /"source"/);
    assert.match(stderr, /util\.js is used, since util\.min\.js is older/);
    assert.deepEqual(printed(), ["source"]);
    utimesSync(join(folder, "util.js"), 999, 999);
    assert.deepEqual(printed(), ["minified"]);
  });

  test("do not include an app named lcd.js, in the simulator either", (start) => {
    const folder = folderWith({ "lcd.js": 'require("lcd").ST7066U.connectI2C(I2C1).print("me");' });
    assert.equal(written(folder, "lcd.js").text.split('print("me")').length, 2);
    assert.match(start().runFile(join(folder, "lcd.js")).ST7066U.text, /^me/);
  });

  test("are listed for trimming, each once and after the app", () => {
    const folder = folderWith({
      "app.js": 'require("a"); require("lcd"); require("Storage");',
      "a.js": 'require("b");',
      "far/b.ts": 'const later = (): unknown => require("a");',
    });
    assert.deepEqual(
      appSources(join(folder, "app.js"), [join(folder, "far")]).map(({ file }) => file),
      ["app.js", "a.js", "far/b.ts"].map((name) => join(folder, name)),
    );
  });

  test("come from a URL, by name or in full", async () => {
    const asked = [];
    const server = createServer(({ url }, response) => {
      asked.push(url);
      response.writeHead(url.endsWith(".min.js") ? 404 : 200).end('require("Storage");');
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    const out = join(folderWith(), "out.js");
    const app = `require("near"); require("${url}/far.js");`;
    await upload({ "app.js": app }, "--modules", url, "-o", out).finally(() => server.close());
    assert.deepEqual(asked, ["/near.min.js", "/near.js", "/far.js"]);
    assert.deepEqual(namesIn(readFileSync(out, "utf8")), ["near", `${url}/far.js`]);
  });
});
