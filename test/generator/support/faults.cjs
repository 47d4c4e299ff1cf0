// Preloaded into the binary to break it at its nth write. FAULT is "kill:n" or "full:n".
// With FAULT_AT, only writes to a path that matches it count.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const [kind, nth] = process.env.FAULT.split(':');
const NEED_SPACE = ['writeFileSync', 'mkdirSync', 'renameSync'];
const counted = new RegExp(process.env.FAULT_AT ?? '', 'm');
let count = 0;

for (const name of kind === 'full' ? NEED_SPACE : [...NEED_SPACE, 'rmSync']) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (name === 'mkdirSync' && fs.existsSync(path)) return real(path, ...rest);
    if (!counted.test([path, name === 'renameSync' && rest[0]].join('\n').replaceAll('\\', '/')))
      return real(path, ...rest);
    count += 1;
    if (count < Number(nth)) return real(path, ...rest);

    if (name === 'writeFileSync') real(path, rest[0].slice(0, rest[0].length / 2));
    if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), {
      code: 'ENOSPC',
      syscall: name,
    });
  };
}
syncBuiltinESMExports();
