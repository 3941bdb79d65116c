import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cli, folderWith, readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";
import { servedPage } from "./support/server.js";

describe("the playground command", (test) => {
  test("writes one file of at most 2 MB, and serves that and nothing else on loopback", async () => {
    const folder = folderWith();
    assert.equal(cli(folder, "playground", "-o", "page.html").status, 0);
    const page = readFileSync(join(folder, "page.html"));
    assert.ok(page.length <= 2_000_000);
    assert.match(String(page), /@codemirror\/view[^]*Permission is hereby granted/);

    const address = await servedPage();
    assert.equal(new URL(address).hostname, "127.0.0.1");
    assert.ok(page.equals(Buffer.from(await (await fetch(address)).arrayBuffer())));
    assert.equal((await fetch(`${address}package.json`)).status, 404);
  });

  test("replaces an earlier page, and no other file", () => {
    const earlier = readProjectFile("dist/host/playground.html").slice(0, 2000);
    const mine = { "app.js": "print(1);", "index.html": "<!doctype html><title>Home</title>" };
    const folder = folderWith({ ...mine, "page.html": earlier });
    for (const [name, text] of Object.entries(mine)) {
      const { status, stderr } = cli(folder, "playground", "-o", name);
      assert.match(stderr, RegExp(`${name}: this is no playground page`));
      assert.deepEqual([status, readFileSync(join(folder, name), "utf8")], [1, text]);
    }
    assert.equal(cli(folder, "playground", "-o", "page.html").status, 0);
    assert.match(readFileSync(join(folder, "page.html"), "utf8"), /<\/html>\s*$/);
  });

  test("says why it can neither serve nor write", async () => {
    const { port } = new URL(await servedPage());
    for (const [args, message] of [
      [["--port", port], /port \d+: address already in use; choose another with --port/],
      [["--port", "65536"], /Give a number up to 65535/],
      [["-o", "nowhere/page.html"], /nowhere\/page.html: no such file or directory/],
    ]) {
      const { status, stderr } = cli(folderWith(), "playground", ...args);
      assert.match(stderr, message);
      assert.equal(status, 1);
    }
  });
});
