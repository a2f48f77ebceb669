import { once } from 'node:events';
import { request, Server } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../../main/browser/server';
import { pageOf } from '../../../main/services/pages';

const pages = new Map([['', pageOf('.html', Buffer.from('the page'))]]);

async function start() {
  const answer = vi.fn(async (body, onEvent) => (onEvent(Buffer.from('event, ')), body));
  const server = await listen(answer, pages, 0);
  onTestFinished(server.close);
  const { port, pathname: home, origin } = new URL(server.address);

  async function ask(path, headers = {}, body?: string) {
    const sent = request({ host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET', agent: false });
    const [response] = await once(sent.end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { ask, answer, home, port, origin };
}

test('it listens on loopback only, under a new token each time', async () => {
  const listening = vi.spyOn(Server.prototype, 'listen');
  const [first, second] = [await start(), await start()];
  expect(listening.mock.contexts.map((server) => server.address().address)).toEqual(['127.0.0.1', '127.0.0.1']);
  expect(first.home).toMatch(/^\/[0-9a-f]{48}\/$/);
  expect((await first.ask(second.home)).status).toBe(403);
});

test('its own page gets the app under a strict policy, and answers to its calls', async () => {
  const { ask, home, port, origin } = await start();
  const page = await ask(home);
  expect(page.body).toBe('the page');
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  expect(page.headers['referrer-policy']).toBe('no-referrer');
  expect((await ask(home.slice(0, -1))).headers.location).toBe(home);
  expect((await ask(home, { host: `localhost:${port}` })).status).toBe(200);
  expect((await ask(`${home}call`, { origin }, 'reply')).body).toBe('event, reply');
});

test('a missing token, a foreign Host and a foreign Origin are each refused', async () => {
  const { ask, answer, home, port } = await start();
  const strangers = [
    ['/', {}],
    [`/${'0'.repeat(48)}/`, {}],
    [`${home.slice(0, -2)}/`, {}],
    [home, { host: `sittings.example:${port}` }],
    [home, { host: '127.0.0.1:1' }],
    [home, { origin: 'https://sittings.example' }],
    [home, { origin: 'http://127.0.0.1:1' }],
    [home, { origin: 'null' }],
  ];
  for (const [path, headers] of strangers) {
    expect((await ask(path, headers)).status).toBe(403);
    expect((await ask(`${path}call`, headers, 'a request')).status).toBe(403);
  }
  expect(answer).not.toHaveBeenCalled();
});

test('it serves no other file, and takes no body past its limit', async () => {
  const { ask, answer, home } = await start();
  for (const name of ['../../package.json', '..%2Fpackage.json', 'call']) {
    expect((await ask(home + name)).status).toBe(404);
  }
  expect(await ask(`${home}call`, { 'content-length': 2 ** 31 }, 'x')).toMatchObject({
    status: 413,
    body: expect.stringContaining('600 MB'),
  });
  expect(answer).not.toHaveBeenCalled();
});

test('a port in use is named', async () => {
  const { answer, port } = await start();
  await expect(listen(answer, pages, Number(port))).rejects.toThrow(`Port ${port} is in use`);
});
