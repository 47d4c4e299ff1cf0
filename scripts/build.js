// @ts-check
import { build } from './bundle.js';

await build({ clean: process.argv.includes('--clean') });
