#!/usr/bin/env node
// Starts the built program from the bytecode that the build stored. Another version of Node compiles it afresh.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '..', 'dist', 'texread.js');
const cache = `${filename}.cache`;

if (existsSync(filename)) {
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const start = new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext();
  start(require, join(filename, '..'), filename);
} else {
  console.error('texread: not built yet; run npm ci in its folder');
  process.exitCode = 1;
}
