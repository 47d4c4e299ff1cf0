#!/usr/bin/env node
require('./codeCache.js');
require('../dist/cli.cjs');
