export const samples = {
  "sensor.getTemp()": { saveAs: "app.js", notRun: "the command runs it after its set-up" },
  "Modules.addCached(": { saveAs: "setup.js", notRun: "the command runs it before the app" },
  "--setup setup.js": { prints: /│Water 18\.5 +│\n│Level 75% +│/ },
};
