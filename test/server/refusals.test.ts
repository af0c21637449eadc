import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { MAX_BODY_BYTES } from '../../src/server/run-request.ts';
import { ROOT } from '../runner/tutorial-copy.ts';
import { send } from './built-site.ts';
import { runRequest, serveTutorial } from './run-client.ts';

let server;
beforeAll(async () => {
  server = await serveTutorial(ROOT);
});
afterAll(() => server.close());

const body = (fields) => JSON.stringify(runRequest({ cells: ['read-sample'], ...fields }));
const large = body({ values: { password: 'x'.repeat(MAX_BODY_BYTES) } });

function ask({ action = 'run', headers, ...request }) {
  const options = { method: 'POST', body: body(), headers: { 'Content-Type': 'application/json', ...headers } };
  return send(server, `/__lockstep/${action}`, { ...options, ...request });
}

describe('the endpoint', () => {
  it.each([
    ['a foreign Origin', { headers: { Origin: 'https://docs.example' } }, 403, /Origin/],
    ['the Origin of another local port', { headers: { Origin: 'http://127.0.0.1:1' } }, 403, /Origin/],
    ['the null Origin', { headers: { Origin: 'null' } }, 403, /Origin/],
    ['a foreign Origin on a reset', { action: 'reset', headers: { Origin: 'https://docs.example' } }, 403, /Origin/],
    ['a foreign Host', { headers: { Host: 'docs.example', Origin: 'http://docs.example' } }, 403, /Host/],
    ['a Host that only starts like ours', { headers: { Host: 'localhost.docs.example' } }, 403, /Host/],
    ['a GET', { method: 'GET', body: undefined }, 405, /POST/],
    ['a form', { headers: { 'Content-Type': 'text/plain' } }, 415, /application\/json/],
    ['an oversized body', { body: large }, 413, /at most 65536 bytes/],
    [
      'an oversized body of unknown length',
      { body: large, headers: { 'Transfer-Encoding': 'chunked' } },
      413,
      /at most/,
    ],
    ['an unknown cell', { body: body({ cells: ['println(1)'] }) }, 400, /no cell "println\(1\)"/],
    ['a cell of other choices', { body: body({ cells: ['load-jdbc'] }) }, 400, /no cell "load-jdbc"/],
    ['no cell', { body: body({ cells: [] }) }, 400, /cells/],
    ['code', { body: body({ code: 'println(1)' }) }, 400, /Unrecognized key: "code"/],
    ['an unknown locale', { body: body({ locale: '../docs' }) }, 400, /no locale/],
    ['an unknown option', { body: body({ choices: { load: 'ftp' } }) }, 400, /load has no option "ftp"/],
    ['choices that conflict', { body: body({ choices: { access: 'volume' } }) }, 400, /cannot work together/],
    ['an invalid value', { body: body({ values: { 'table-name': 'a; DROP' } }) }, 400, /Invalid table-name/],
    ['a value that is no string', { body: body({ values: { password: 1 } }) }, 400, /password/],
    ['an unknown action', { action: 'eval' }, 404, /only run and reset/],
  ])('refuses %s', async (_, request, status, message) => {
    const reply = await ask(request);
    expect(reply.status).toBe(status);
    expect(JSON.parse(reply.text)).toEqual({
      type: 'error',
      reason: 'invalid',
      message: expect.stringMatching(message),
    });
    expect(reply.headers['access-control-allow-origin']).toBeUndefined();
  });

  it.each([body({ values: { 'access-key': 'hunter2' } }), '{"password": hunter2}'])(
    'does not repeat the secret in %s',
    async (text) => {
      const reply = await ask({ body: text });
      expect(reply.status).toBe(400);
      expect(reply.text).not.toContain('hunter2');
    },
  );

  it('resets a session that it does not know', async () => {
    expect((await ask({ action: 'reset', body: '{"session":"new"}' })).status).toBe(204);
  });
});
