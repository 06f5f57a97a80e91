import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BrowserHost } from '../../src-main/hosts/browser/server.ts';
import { TAKEN_OVER } from '../../src-shared/api/wire.ts';
import { entryOf, farFieldRatio, newFolders, plate, PLATE_FIELD_V_PER_M } from './fixtures.ts';
import { serve } from '../../scripts/serve-process.ts';
import { connect } from './socket-client.ts';

/** Always to our own server: `path` and the headers go as they are, which fetch would not allow. */
async function get(serverUrl: string, path: string, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(serverUrl);
  const [response] = await once(request({ hostname, port, path, headers, method, agent: false }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe('a running host', () => {
  let server, page, cookie, port;
  beforeAll(async () => {
    server = await serve(newFolders());
    page = `/${new URL(server.url).search}`;
    port = new URL(server.url).port;
    cookie = (await get(server.url, page)).headers['set-cookie'][0].split(';')[0];
  });
  afterAll(() => server.stop());
  const statusOf = async (path, headers?, method?) => (await get(server.url, path, headers, method)).status;

  test('prints a loopback address with a token, and serves the page under a strict policy', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
    const { status, headers, body } = await get(server.url, page);
    expect(status).toBe(200);
    expect(body).toContain('<title>Reradia</title>');
    expect(headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Strict$/);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers['content-security-policy']).not.toContain('eval');
  });

  test('gives nothing without the token', async () => {
    for (const path of ['/', '/index.html', '/?token=', `${page}x`, '/download/x', '/open/x'])
      expect(await statusOf(path), path).toBe(403);
    await expect(connect(`${server.url}x`)).rejects.toThrow('403');
  });

  test("lets the cookie open the renderer's files, and nothing else", async () => {
    const { body } = await get(server.url, '/', { cookie: `other=1; ${cookie}` });
    const script = await get(server.url, /src="\.(.+?\.js)"/.exec(body)[1], { cookie });
    expect([script.status, script.headers['content-type']]).toEqual([200, 'text/javascript; charset=utf-8']);
    expect(script.headers['set-cookie']).toBeUndefined();

    const { origin } = new URL(server.url);
    await expect(connect(`${origin}/`, { Origin: origin, cookie })).rejects.toThrow('403');
    await expect(connect(`${origin}/?token=${cookie.split('=')[1]}`)).rejects.toThrow('403');
    for (const path of ['/../cli.js', '/..%2fcli.js', '/%2e%2e%2f%2e%2e%2fpackage.json', '/..%5ccli.js', '/%00', '/%'])
      expect(await statusOf(path, { cookie }), path).toBe(404);
  });

  test('checks Host and Origin, and allows the port of a tunnel', async () => {
    for (const host of [`example.test:${port}`, `127.0.0.1.example.test:${port}`, `a@127.0.0.1:${port}`]) {
      expect(await statusOf(page, { host }), host).toBe(403);
      await expect(connect(server.url, { Host: host, Origin: `http://${host}` })).rejects.toThrow('403');
    }
    for (const Origin of ['http://example.test', 'null', 'http://127.0.0.1:1']) {
      expect(await statusOf(page, { Origin }), Origin).toBe(403);
      await expect(connect(server.url, { Origin })).rejects.toThrow('403');
    }
    await expect(connect(server.url, {})).rejects.toThrow('403');
    expect(await statusOf(page, {}, 'POST')).toBe(405);

    expect(await statusOf(page, { host: 'localhost:9000' })).toBe(200);
    const tunnelled = await connect(server.url, { Host: 'localhost:9000', Origin: 'http://localhost:9000' });
    expect((await tunnelled.call('start')).project).toBeNull();
  });

  test('carries typed arrays, and gives an export once', async () => {
    const { call } = await connect(server.url);
    const jobId = randomUUID();
    const { data } = await call('previewStudy', { jobId, draft: plate("Zoë's (λ)"), studyId: 'far' });
    expect(data.field.coherentVPerM).toBeInstanceOf(Float32Array);
    expect(Math.hypot(...data.field.coherentVPerM) / PLATE_FIELD_V_PER_M).toBeCloseTo(1, 3);

    const { downloadUrl } = await call('exportCsv', { result: { previewJobId: jobId }, style: 'comma' });
    const { headers, body } = await get(server.url, downloadUrl);
    expect(headers['content-disposition']).toBe(
      "attachment; filename*=UTF-8''Zo%C3%AB%27s%20%28%CE%BB%29%20-%20far.csv",
    );
    expect(farFieldRatio(body)).toBeCloseTo(1, 3);
    expect(await statusOf(downloadUrl)).toBe(403);
  });

  test('hands the project to a newer tab', async () => {
    const older = await connect(server.url);
    const scenarios = [entryOf(plate())];
    await older.call('newProject', { scenarios });
    const newer = await connect(server.url);
    expect(await older.closed).toBe(TAKEN_OVER);
    expect((await newer.call('start')).project.scenarios).toEqual(scenarios);
  });

  test('closes a socket that sends nonsense or too much, and goes on', async () => {
    for (const [message, code] of [
      ['hello', 1007],
      [Buffer.from([0x9b, 255, 255, 255, 255, 255, 255, 255, 255]), 1007],
      [Buffer.alloc(2 ** 27 + 1), 1009],
    ]) {
      const { socket, closed } = await connect(server.url);
      socket.send(message);
      expect(await closed).toBe(code);
    }
    await expect((await connect(server.url)).call('constructor')).rejects.toThrow('no such method');
  });

  test('says when its port is taken', async () => {
    await expect(serve(newFolders(), '--port', port)).rejects.toThrow(`Port ${port} cannot be used: another program`);
  });
});

test('Ctrl-C keeps unsaved work, and quit drops it', async () => {
  const folders = newFolders();
  const first = await serve(folders);
  onTestFinished(() => first.stop());
  const scenarios = [entryOf(plate(), 'an hour of thought')];
  await (await connect(first.url)).call('newProject', { scenarios });
  expect(await first.stop('SIGINT')).toEqual({ status: null, signal: 'SIGINT' });

  const second = await serve(folders);
  onTestFinished(() => second.stop());
  expect(new URL(second.url).search).not.toBe(new URL(first.url).search);
  const { call } = await connect(second.url);
  const [{ id }] = (await call('start')).recoveries;
  expect((await call('recover', { id })).project.scenarios).toEqual(scenarios);
  expect(await call('quit')).toBeNull();
  expect(await second.ended).toEqual({ status: 0, signal: null });
});

test('hands the project on its command line to the page once, and refuses one that is not there', async () => {
  const folders = newFolders();
  await expect(serve(folders, 'a b.reradia')).rejects.toThrow('a b.reradia: cannot be read: there is no such file');
  writeFileSync(join(folders.workFolder, 'a b.reradia'), '');
  const server = await serve(folders, 'a b.reradia');
  onTestFinished(() => server.stop());
  const { call } = await connect(server.url);
  expect((await call('start')).pathToOpen).toBe(join(folders.workFolder, 'a b.reradia'));
  expect((await call('start')).pathToOpen).toBeNull();
});

test("the address for a browser's command line holds no token, and works once", async () => {
  const { dataFolder, workFolder } = newFolders();
  const host = new BrowserHost({ dataFolder, startFolder: workFolder });
  await host.listen(0);
  onTestFinished(() => host.close());
  const invitation = new URL(host.invitation());
  expect(invitation.href).not.toContain(new URL(host.url).searchParams.get('token'));
  expect((await get(host.url, invitation.pathname)).headers.location).toBe(host.url);
  expect((await get(host.url, invitation.pathname)).status).toBe(403);
});
