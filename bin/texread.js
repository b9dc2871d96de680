#!/usr/bin/env node
require('../dist/texread.js');
