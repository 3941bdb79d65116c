// A glass for the AiP16C22, written by espruino-lcd glass. Each number is 4 * SEG + COM.
exports.fields = {
  "B": { digits: [
    new Int16Array([-1, 31]),
    new Int16Array([24, 28, 30, 27, 26, 25, 29]),
    new Int16Array([32, 36, 38, 35, 34, 33, 37])
  ] },
  "T": { minus: 7, digits: [
    new Int16Array([0, 4, 6, 3, 2, 1, 5]),
    new Int16Array([8, 12, 14, 11, 10, 9, 13, 15]),
    new Int16Array([16, 20, 22, 19, 18, 17, 21])
  ] }
};
exports.marks = {
  "celsius": 23,
  "falling": 41,
  "frost": 42,
  "percent": 39,
  "rising": 40
};
