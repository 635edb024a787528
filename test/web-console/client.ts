// Talks to a console's server as its page does.
import WebSocket from 'ws';

export async function createRoom(address, run, files = {}) {
  const form = new FormData();
  form.set('run', run);
  for (const [role, content] of Object.entries(files)) form.set(role, new Blob([content]), `${role}.txt`);
  return (await fetch(`${address}api/rooms`, { method: 'POST', body: form })).json();
}

export function visit(address, id, options = {}) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}api/rooms/${id}/socket`, options);
  const opened = new Promise((resolve, reject) => socket.on('open', resolve).on('error', reject));
  const visitor = {
    socket,
    opened,
    view: undefined,
    send: (...commands) => opened.then(() => commands.map((command) => socket.send(JSON.stringify(command)))),
    /** The next message that fits. */
    hear: (fits) =>
      new Promise((resolve) => {
        socket.on('message', function listen(data) {
          const message = JSON.parse(data);
          if (!fits(message)) return;
          socket.off('message', listen);
          resolve(message);
        });
      }),
    until: async (fits) =>
      visitor.view && fits(visitor.view) ? visitor.view : (await visitor.hear(({ view }) => view && fits(view))).view,
  };
  socket.on('message', (data) => {
    visitor.view = JSON.parse(data).view ?? visitor.view;
  });
  return visitor;
}
