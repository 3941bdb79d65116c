// Does to each text on standard input what the Web IDE's Upload button does, with the IDE's own
// code and its defaults. That code takes over the global scope, so it gets a process of its own.

const { readFileSync } = require("node:fs");

let complaints;
console.log = () => {};
console.warn = console.error = (message) => complaints?.push(message);

require("espruino").init(async () => {
  const { Config, Core, callProcessor } = globalThis.Espruino;
  // A board tells the IDE of its firmware and its modules.
  Object.assign(Core.Env.getData(), { VERSION_MAJOR: 2, VERSION_MINOR: 29, MODULES: "Storage" });
  Config.SET_TIME_ON_WRITE = false;
  Core.Utils.getURL = (url, done) => {
    complaints.push(`asked for ${url}`);
    done(undefined);
  };
  const results = [];
  for (const text of JSON.parse(readFileSync(0, "utf8"))) {
    complaints = [];
    const loaded = await new Promise((done) => callProcessor("transformForEspruino", text, done));
    results.push({ keys: Core.CodeWriter.reformatCode(loaded), complaints });
  }
  process.stdout.write(JSON.stringify(results), () => process.exit());
});
