#!/usr/bin/env node
// Starts the bundled command from V8's compiled code, which saves most of its start-up. V8 ignores a cache that another
// version of Node.js made, and compiles as usual.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "main.cjs");
const cache = join(__dirname, "main.cache");
const cachedData = readFileSync(cache);
const source = `(function (require, __filename) {${readFileSync(filename, "latin1")}\n})`;
const script = new Script(source, { filename, cachedData: cachedData.length > 0 ? cachedData : undefined });

// The build leaves the cache empty and runs one check, so that the functions of a check are compiled into it.
if (cachedData.length === 0) process.on("exit", () => writeFileSync(cache, script.createCachedData()));

script.runInThisContext()(require, filename);
