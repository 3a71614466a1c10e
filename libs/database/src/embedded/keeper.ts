// The keeper is a small process, one to a data folder, that runs PostgreSQL for as long as any process holds a lease.
// The server thus belongs to no one command, and stops after the last of them however that one ends.
import { statSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { standForKeeper } from './election.js';
import { firstLine, send, type LeaseRequest } from './messages.js';
import { PostgresServer } from './server.js';

const folder = process.argv[2] ?? process.cwd();
const postgres = new PostgresServer(folder);
const leases = new Map<Socket, LeaseRequest>();
const listener = createServer({ allowHalfOpen: true }, (socket) => {
  admit(socket).catch(() => socket.destroy());
});
let leaving = false;

async function admit(socket: Socket): Promise<void> {
  const line = await firstLine(socket);
  // Left unanswered, a latecomer waits until this process has gone, and then starts the next keeper.
  if (leaving) return;
  if (line === undefined) {
    socket.destroy();
    return;
  }

  const request = JSON.parse(line) as LeaseRequest;
  const holder = [...leases.values()].find((lease) => lease.exclusive);
  if (request.exclusive && holder) {
    send(socket, { heldBy: holder.pid });
    socket.end();
    return;
  }

  leases.set(socket, request);
  for (const event of ['end', 'close']) socket.on(event, () => void release(socket));
  try {
    send(socket, { url: await postgres.start(request.port) });
  } catch (error) {
    send(socket, { failure: (error as Error).message });
  }
}

async function release(socket: Socket): Promise<void> {
  if (!leases.delete(socket)) return;
  await leaveIfUnused();
  socket.destroy();
}

async function leaveIfUnused(): Promise<void> {
  if (leaving || leases.size > 0) return;
  leaving = true;
  await postgres.stop();
  listener.close();
  process.exit();
}

/** `sudo keelmark …` on an ordinary user's data folder must not leave root's files in it. */
function becomeFolderOwner(): void {
  const { uid, gid } = statSync(folder);
  if (process.getuid?.() !== 0 || uid === 0) return;
  process.setgroups?.([]);
  process.setgid?.(gid);
  process.setuid?.(uid);
}

// A service manager signals every process at once. The leases alone say when to stop.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
process.stdout.on('error', () => undefined);

try {
  becomeFolderOwner();
  if (await standForKeeper(folder, listener)) {
    process.stdout.write('elected\n');
    process.stdin.on('close', () => void leaveIfUnused()).resume();
  } else {
    process.stdout.write('outbid\n');
    listener.close();
  }
} catch (error) {
  process.stderr.write((error as Error).message, () => process.exit(1));
}
