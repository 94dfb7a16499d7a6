// Stands in for "assert" in the bundle. yargs imports it for two checks, and loading it takes a thirtieth of a whole `check`.
exports.strictEqual = (actual, expected, message) =>
  Object.is(actual, expected) || require("node:assert").strictEqual(actual, expected, message);
exports.notStrictEqual = (actual, expected, message) =>
  !Object.is(actual, expected) || require("node:assert").notStrictEqual(actual, expected, message);
