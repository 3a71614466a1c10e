import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { connectToKeeper } from './election.js';
import { DataFolderInUseError, EmbeddedPostgresError } from './errors.js';
import { firstLine, send, type LeaseReply } from './messages.js';

// Node cannot run TypeScript, so code that is run from source starts the built keeper.
const KEEPER = new URL(
  import.meta.url.endsWith('.ts') ? '../../../../dist/libs/database/src/embedded/keeper.js' : './keeper.js',
  import.meta.url,
);
const MOST_ATTEMPTS = 20;

/** A process's hold on the server: an open connection to its keeper, which the system closes if the process dies. */
export class Lease {
  private socket?: Socket;
  private port?: number;
  private renewal?: Promise<void>;
  private released?: Promise<void>;

  constructor(
    private readonly dataFolder: string,
    private readonly folder: string,
    private readonly exclusive: boolean,
  ) {}

  /** Resolves with the server's URL once it accepts connections. */
  async take(): Promise<string> {
    // An attempt comes to nothing when it meets a keeper that is on its way out.
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const running = await connectToKeeper(this.folder);
      const dismiss = running ? undefined : await startKeeper(this.folder);
      try {
        const socket = running ?? (await connectToKeeper(this.folder));
        const url = socket && (await this.request(socket));
        if (url) return url;
      } finally {
        dismiss?.();
      }
    }
    throw new EmbeddedPostgresError(`The embedded PostgreSQL in ${this.dataFolder} keeps stopping as it starts.`);
  }

  release(): Promise<void> {
    this.released ??= this.hangUp();
    return this.released;
  }

  private async request(socket: Socket): Promise<string | undefined> {
    if (socket.destroyed) return undefined;
    send(socket, { pid: process.pid, exclusive: this.exclusive, port: this.port });
    const line = await firstLine(socket);
    const reply = line === undefined ? undefined : (JSON.parse(line) as LeaseReply);
    if (reply && 'url' in reply) {
      this.socket = socket.unref().once('close', () => {
        this.renewal = this.renew();
      });
      this.port = Number(new URL(reply.url).port);
      return reply.url;
    }

    socket.destroy();
    if (!reply) return undefined;
    if ('heldBy' in reply) throw new DataFolderInUseError(this.dataFolder, reply.heldBy);
    throw new EmbeddedPostgresError(`The embedded PostgreSQL in ${this.dataFolder} did not start. ${reply.failure}`);
  }

  /** Replaces a keeper that was killed. Meanwhile the caller sees a database that is down. */
  private async renew(): Promise<void> {
    while (!this.released) {
      try {
        await this.take();
        return;
      } catch {
        await sleep(1000);
      }
    }
  }

  private async hangUp(): Promise<void> {
    await this.renewal;
    if (!this.socket || this.socket.destroyed) return;
    await once(this.socket.ref().end(), 'close').catch(() => undefined);
  }
}

/** Resolves once the folder has a keeper, this one or a rival, with a function that ends it if it stays unused. */
async function startKeeper(folder: string): Promise<() => void> {
  // Detached, so that a terminal's Ctrl-C reaches the service alone, which still needs the database to drain.
  const keeper = spawn(process.execPath, [fileURLToPath(KEEPER), folder], {
    cwd: folder,
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  let complaint = '';
  keeper.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
  await once(keeper, 'spawn');
  const closed = once(keeper, 'close');
  if ((await firstLine(keeper.stdout)) === undefined) {
    await closed;
    throw new EmbeddedPostgresError(`The embedded PostgreSQL in ${folder} did not start. ${complaint.trim()}`);
  }
  return () => {
    for (const stream of [keeper.stdin, keeper.stdout, keeper.stderr]) stream.destroy();
    keeper.unref();
  };
}
