// Works a stock Firefox through WebDriver BiDi. Playwright sends commands that Debian's does not yet know.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import WebSocket from 'ws';

const MILLISECONDS_OF_PATIENCE = 90_000;

export async function until(what, look) {
  for (const deadline = Date.now() + MILLISECONDS_OF_PATIENCE; Date.now() < deadline; await pause(100)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** `send` gives a command's result, and `errors` fills with what pages throw. */
async function connect(program, profile) {
  const browser = spawn(program, ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', '0']);
  process.on('exit', () => browser.kill());
  let said = '';
  browser.stderr.on('data', (text) => {
    said += text;
  });
  const socket = new WebSocket(`${await until('Firefox to start', () => /ws:\S+(?=\s)/.exec(said)?.[0])}/session`);
  await once(socket, 'open');
  const errors = [];
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    if (message.params?.type === 'javascript') errors.push(message.params.text);
    socket.emit(`reply ${message.id}`, message);
  });
  let sent = 0;
  async function send(method, params = {}) {
    socket.send(JSON.stringify({ id: ++sent, method, params }));
    const [{ type, result, message }] = await once(socket, `reply ${sent}`);
    if (type === 'error') throw new Error(`${method}: ${message}`);
    return result;
  }
  return { send, errors, ended: once(browser, 'exit') };
}

/** Run in the page: the first element of a selector that has these words. */
const FIND = `(selector, words) => [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(words))`;

function tabOf(send, context, downloads) {
  async function evaluate(functionDeclaration, ...values) {
    const given = values.map((value) => ({ type: 'string', value }));
    const call = { functionDeclaration, arguments: given, target: { context }, awaitPromise: true };
    return (await send('script.callFunction', call)).result;
  }
  const find = (selector, words = '') =>
    until(`${selector} "${words}"`, async () => (await evaluate(FIND, selector, words))?.sharedId);
  const perform = (source) => send('input.performActions', { context, actions: [source] });
  const tab = {
    evaluate: async (code) => (await evaluate(code))?.value,
    go: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    close: () => send('browsingContext.close', { context }),
    see: (words) => find('body', words),
    picture: async () => Buffer.from((await send('browsingContext.captureScreenshot', { context })).data, 'base64'),
    async click(selector, words = '') {
      const origin = { type: 'element', element: { sharedId: await find(selector, words) } };
      await evaluate(`(...given) => (${FIND})(...given)?.scrollIntoView({ block: 'nearest' })`, selector, words);
      const presses = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      await perform({
        type: 'pointer',
        id: 'mouse',
        actions: [{ type: 'pointerMove', x: 0, y: 0, origin }, ...presses],
      });
    },
    type(text) {
      const keys = [...text.replaceAll('\n', '\uE006')];
      const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return perform({ type: 'key', id: 'keyboard', actions });
    },
    choose: async (selector, file) =>
      send('input.setFiles', { context, element: { sharedId: await find(selector) }, files: [file] }),
    async download(words) {
      await tab.click('button', words);
      const isWhole = (file) => !file.endsWith('.part') && readFileSync(join(downloads, file)).length > 0;
      const isDone = (files) => files.length === 1 && isWhole(files[0]) && files[0];
      const path = join(downloads, await until(words, () => isDone(readdirSync(downloads))));
      const bytes = readFileSync(path);
      rmSync(path);
      return bytes;
    },
  };
  return tab;
}

/** Its profile and its downloads go in `folder`. */
export async function startFirefox(program, folder, viewport) {
  const [profile, downloads] = ['profile', 'downloads'].map((name) => join(folder, name));
  for (const each of [profile, downloads]) mkdirSync(each);
  const { send, errors, ended } = await connect(program, profile);
  const { capabilities } = await send('session.new', { capabilities: {} });
  await send('session.subscribe', { events: ['log.entryAdded'] });
  await send('browser.setDownloadBehavior', { downloadBehavior: { type: 'allowed', destinationFolder: downloads } });
  return {
    version: capabilities.browserVersion,
    errors,
    async newTab() {
      const { context } = await send('browsingContext.create', { type: 'tab' });
      await send('browsingContext.setViewport', { context, viewport });
      return tabOf(send, context, downloads);
    },
    close: () => Promise.all([send('browser.close'), ended]),
  };
}
