// `--no-opt`, which NODE_OPTIONS does not take.
require('node:v8').setFlagsFromString('--no-turbofan');
