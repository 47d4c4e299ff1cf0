#!/usr/bin/env node
require('../dist/cli.cjs');
// In time for the command's own code, which loads in a later tick.
require('./codeCache.js');
