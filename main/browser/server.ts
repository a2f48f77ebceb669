import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { UserError } from '../../shared/model/errors';
import { LIMITS } from '../../shared/model/limits';
import { type Page, SECURITY_HEADERS } from '../services/pages';
import type { Services } from '../services/start';

const LOOPBACK = '127.0.0.1';
const MOST_REQUEST_BYTES = 2 * LIMITS.fileBytes;

export interface Server {
  /** Its first folder is the token. Unlike a cookie, that is never sent to other servers on this machine. */
  address: string;
  close(): void;
}

function refuse(response: ServerResponse, status: number, why: string): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(why);
}

/** A foreign Host is a site that has pointed its own name at this machine; a foreign Origin is any other page. */
function isOurs({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  return hosts.includes(host ?? '') && (origin === undefined || origin === `http://${host}`);
}

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** The response is a stream: the call's events as they happen, then its reply. */
async function call(answer: Services['answer'], request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MOST_REQUEST_BYTES)) {
    return refuse(response, 413, `Sittings takes at most ${MOST_REQUEST_BYTES / 2 ** 20} MB at a time.`);
  }
  const body = await buffer(request);
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/octet-stream' });
  response.end(await answer(body, (event) => response.writableEnded || response.write(event)));
}

export async function listen(answer: Services['answer'], pages: Map<string, Page>, port: number): Promise<Server> {
  const token = randomBytes(24).toString('hex');

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, given = '', name] = /^\/([^/?]*)(?:\/([^?]*))?/.exec(request.url ?? '') ?? [];
    if (!isOurs(request)) return refuse(response, 403, 'Sittings answers only its own pages.');
    if (!isToken(given, token)) {
      return refuse(response, 403, 'Open the whole address that Sittings printed. It changes at every start.');
    }
    if (name === undefined) return void response.writeHead(308, { Location: `/${token}/` }).end();
    if (name === 'call' && request.method === 'POST') return call(answer, request, response);
    const page = pages.get(name);
    if (!page || request.method !== 'GET') return refuse(response, 404, 'There is no such page.');
    response.writeHead(200, page.headers).end(page.body);
  }

  const server = createServer((request, response) => void route(request, response).catch(() => response.destroy()));
  // After a long save, an overdue timeout would close a connection that already holds the next call.
  server.keepAliveTimeout = 0;
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const why = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be used';
    throw new UserError(`Port ${port} ${why}. Choose another with --port, or leave it out to get a free one.`);
  }
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}
