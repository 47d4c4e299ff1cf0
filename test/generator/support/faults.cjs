// Preloaded into the binary to break it. FAULT is "kill:n" or "full:n" for its nth write in the app,
// "unreadable:n" for its nth read, or "stall:1" for a wait for the lock that never ends.
// With FAULT_AT, only paths that match it count.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const timers = require('node:timers/promises');

const [kind, nth] = process.env.FAULT.split(':');
const NEED_SPACE = ['writeFileSync', 'mkdirSync', 'renameSync'];
const CALLS = {
  kill: [...NEED_SPACE, 'rmSync'],
  full: NEED_SPACE,
  unreadable: ['readFileSync'],
  stall: ['writeFileSync'],
};
const CODES = { full: 'ENOSPC', unreadable: 'EACCES', stall: 'ENOENT' };
const counted = new RegExp(process.env.FAULT_AT ?? '', 'm');
let count = 0;

for (const name of CALLS[kind]) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!String(path).startsWith(process.cwd())) return real(path, ...rest);
    if (name === 'mkdirSync' && fs.existsSync(path)) return real(path, ...rest);
    if (!counted.test([path, name === 'renameSync' && rest[0]].join('\n').replaceAll('\\', '/')))
      return real(path, ...rest);
    count += 1;
    if (count < Number(nth)) return real(path, ...rest);

    if (name === 'writeFileSync') real(path, rest[0].slice(0, rest[0].length / 2));
    if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error(CODES[kind]), { code: CODES[kind], syscall: name });
  };
}
if (kind === 'stall') {
  timers.setTimeout = () => new Promise(() => {});
  globalThis.setInterval = () => undefined;
}
syncBuiltinESMExports();
