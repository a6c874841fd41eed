import { once } from 'node:events';
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import axios from 'axios';
import pino from 'pino';
import { afterAll, beforeAll, expect, test } from 'vitest';
import winston from 'winston';
import { classInstances, createOperations } from '../../src';
import { omit, redact } from '../../src/tree';
import { errorOf } from '../expectations';

const SECRET = 'hunter2';
const secrets = ['**.authorization', '**.*cookie', '**.password', '**._header'];
const headers = { Authorization: `Bearer ${SECRET}`, Cookie: `id=${SECRET}` };

const server = createServer((request, response) => {
  if (request.url.startsWith('/hang-up')) return request.socket.destroy();
  response.writeHead(401, { 'content-type': 'application/json', 'set-cookie': `id=${SECRET}` });
  response.end(JSON.stringify({ reason: 'expired', password: SECRET }));
});
const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const axiosError = (path) =>
  axios
    .get(url(path), { headers, params: { password: SECRET }, proxy: false })
    .catch((error) => error);

/** A stream for a logger, and the objects that its lines hold. */
function sink() {
  const lines = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      lines.push(JSON.parse(chunk));
      done();
    },
  });
  return { stream, lines };
}

test('an axios error, with the reply that it holds', async () => {
  const error = await axiosError('/');
  const { data, headers: replied } = error.response;
  const result = redact({ error, reply: { data, headers: replied } }, secrets);
  expect(JSON.stringify(result)).not.toContain(SECRET);
  expect(result).toMatchObject({
    error: { status: 401, config: { headers: { Authorization: '[redacted]' } } },
    reply: { data: { reason: 'expired' }, headers: { 'set-cookie': '[redacted]' } },
  });
  expect(error.config.headers.Authorization).toContain(SECRET);
});

test("Node's requests and replies, with their sockets", async () => {
  const received = once(server, 'request');
  const { response } = await axios.get(url('/'), { headers, proxy: false }).catch((error) => error);
  const [request] = await received;
  const text = JSON.stringify(redact({ request, response }, secrets));
  expect(text).toContain('"Authorization","[redacted]"');
  expect(text).not.toContain(SECRET);
  expect(text.length).toBeLessThan(500_000);
});

test("an exact path through the getter of a request's headers", async () => {
  const received = once(server, 'request');
  await (await fetch(url('/'), { headers })).text();
  const [request] = await received;
  const result = redact({ request }, ['request.headers.authorization', 'request.headers.cookie']);
  expect(result.request.rawHeaders).toContain('[redacted]');
  expect(JSON.stringify(result)).not.toContain(`Bearer ${SECRET}`);
});

test('a search refuses an axios error and names redact, or reads it with classInstances', async () => {
  const data = { error: await axiosError('/') };
  const operations = createOperations([classInstances]);
  expect(errorOf(() => omit(data, ['**.Authorization'])).message).toContain('redact');
  expect(operations.getAll(data, '**.Authorization')).toContain(headers.Authorization);
});

test('a fetch error, with its request and a reply', async () => {
  const request = new Request(url('/hang-up'), { headers });
  const error = await fetch(request).catch((thrown) => thrown);
  const reply = await fetch(url('/'), { headers });
  const result = redact(
    { error, sent: request.headers, received: reply.headers, request },
    secrets,
  );
  expect(JSON.stringify(result)).not.toContain(SECRET);
  expect(result).toMatchObject({
    error: { name: 'TypeError', message: 'fetch failed', cause: { code: 'UND_ERR_SOCKET' } },
    sent: { authorization: '[redacted]', cookie: '[redacted]' },
    received: { 'set-cookie': '[redacted]', 'content-type': 'application/json' },
  });
  expect(await reply.json()).toHaveProperty('reason');
});

test('inside pino', async () => {
  const { stream, lines } = sink();
  const hide = redact(secrets);
  const logger = pino({ formatters: { log: hide }, serializers: { err: hide } }, stream);
  logger.error(await axiosError('/'));
  logger.info({ user: { password: SECRET }, failure: await axiosError('/hang-up') }, 'hello');
  logger.child(hide({ headers })).info('from a child');
  expect(JSON.stringify(lines)).not.toContain(SECRET);
  expect(lines).toMatchObject([
    { level: 50, msg: expect.stringContaining('401'), err: { name: 'AxiosError', status: 401 } },
    { msg: 'hello', user: { password: '[redacted]' }, failure: { code: 'ECONNRESET' } },
    { headers: { Cookie: '[redacted]' } },
  ]);
});

test('inside winston', async () => {
  const { stream, lines } = sink();
  const hide = winston.format((info) => redact(info, secrets));
  const logger = winston.createLogger({
    format: winston.format.combine(hide(), winston.format.json()),
    transports: [new winston.transports.Stream({ stream })],
  });
  const error = await axiosError('/');
  logger.info('hello', { user: { password: SECRET }, error });
  logger.debug('below the level');
  logger.error(new Error('plain'));
  logger.error(error);
  await once(logger.end(), 'finish');
  expect(JSON.stringify(lines)).not.toContain(SECRET);
  expect(lines).toMatchObject([
    { level: 'info', message: 'hello', user: { password: '[redacted]' }, error: { status: 401 } },
    { level: 'error', message: 'plain' },
    { status: 401 },
  ]);
});
