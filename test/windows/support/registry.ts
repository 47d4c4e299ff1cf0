import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { scratchFolder } from '../../generator/support/TestApp.js';

function emptyPackage(name: string, version: string): Buffer {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'package'));
  writeFileSync(join(cwd, 'package/package.json'), JSON.stringify({ name, version }));
  execaSync('tar', ['-czf', 'package.tgz', 'package/package.json'], { cwd });
  return readFileSync(join(cwd, 'package.tgz'));
}

/** A registry on this machine, of empty packages in the given versions, the latest last. */
export async function serveRegistry(packages: Record<string, readonly string[]>) {
  const bodies = new Map<string, string | Buffer>();
  const server = createServer((request, response) => {
    const body = bodies.get(decodeURIComponent(request.url ?? '').slice(1));
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body ?? '{}');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  for (const [name, numbers] of Object.entries(packages)) {
    const versions = numbers.map((version) => {
      const path = `${name}/-/${version}.tgz`;
      const tarball = emptyPackage(name, version);
      bodies.set(path, tarball);
      const shasum = createHash('sha1').update(tarball).digest('hex');
      return [version, { name, version, dist: { tarball: url + path, shasum } }];
    });
    const tags = { latest: numbers.at(-1) };
    bodies.set(
      name,
      JSON.stringify({ name, 'dist-tags': tags, versions: Object.fromEntries(versions) }),
    );
  }
  return { url, close: () => void server.close() };
}
