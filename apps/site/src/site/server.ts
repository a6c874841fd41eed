import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { DIST } from './folders';

export interface Served {
  readonly url: string;
  close(): void;
}

/** Serves the built site to this computer only. `vitepress preview` listens on every interface. */
export async function serveSite(port: number): Promise<Served> {
  const notFound = readFileSync(join(DIST, '404.html'));
  const server = createServer(
    sirv(DIST, {
      dev: true,
      onNoMatch: (_, response) => {
        response.writeHead(404, { 'content-type': 'text/html' }).end(notFound);
      },
    }),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
