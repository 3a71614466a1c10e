import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBinaries } from './binaries.js';
import { prepareCluster, type Cluster } from './cluster.js';
import { freePort } from './free-port.js';
import { Launcher } from './launcher.js';
import { clearPreviousServer, readPidFile } from './pid-file.js';
import { ServerLog } from './server-log.js';

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'max_connections=203', // Three are reserved by PostgreSQL.
  'timezone=UTC',
  'log_checkpoints=off',
].flatMap((setting) => ['-c', setting]);

/** Failures that pass: a port taken since it was chosen, or backends of a killed server that have yet to notice. */
const PASSING_FAILURE = /could not bind|is still in use/;
const RETRY_MS = 250;
const MOST_ATTEMPTS = 120;
const SHUTDOWN_GRACE_MS = 60_000;

/** Runs PostgreSQL on a folder, and starts it again on the same port whenever it dies. */
export class PostgresServer {
  private readonly log: ServerLog;
  private launcher?: Launcher;
  private postmaster?: ChildProcess;
  private port?: number;
  private starting?: Promise<string>;
  private stopping = false;

  constructor(private readonly folder: string) {
    this.log = new ServerLog(folder);
  }

  /** Resolves with the URL once the server is ready. A running server keeps the port that it has. */
  start(port?: number): Promise<string> {
    this.port ??= port;
    this.starting ??= this.boot().catch((error: unknown) => {
      this.starting = undefined;
      throw error;
    });
    return this.starting;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await this.starting?.catch(() => undefined);
    const { postmaster } = this;
    if (!postmaster || hasEnded(postmaster)) return;
    // Windows has no signals, and pg_ctl stands in for them.
    if (process.platform === 'win32') this.launcher?.run('pg_ctl', ['kill', 'INT', String(postmaster.pid)], 'ignore');
    else postmaster.kill('SIGINT');
    const impatience = setTimeout(() => postmaster.kill('SIGQUIT'), SHUTDOWN_GRACE_MS);
    await once(postmaster, 'exit');
    clearTimeout(impatience);
  }

  private async boot(): Promise<string> {
    this.launcher ??= new Launcher(await findBinaries(this.folder), this.folder);
    const cluster = await prepareCluster(this.folder, this.launcher, this.log);
    for (let attempt = 1; ; attempt++) {
      const port = this.port ?? (await freePort());
      if (await this.launch(this.launcher, cluster, port)) {
        this.port = port;
        return `postgresql://${cluster.user}:${cluster.password}@127.0.0.1:${port}/postgres`;
      }
      const failure = this.log.failure('postgres');
      if (this.stopping || attempt === MOST_ATTEMPTS || !PASSING_FAILURE.test(failure.message)) throw failure;
      await sleep(RETRY_MS);
    }
  }

  private async launch(launcher: Launcher, cluster: Cluster, port: number): Promise<boolean> {
    await clearPreviousServer(cluster.path);
    const postmaster = launcher.run(
      'postgres',
      ['-D', cluster.path, '-p', String(port), ...SETTINGS],
      this.log.begin(),
    );
    await once(postmaster, 'spawn');
    this.postmaster = postmaster;
    // No time limit: recovery after a crash takes as long as it takes.
    for (;;) {
      const { ready } = await readPidFile(cluster.path);
      if (hasEnded(postmaster)) return false;
      if (ready) break;
      await sleep(15);
    }
    postmaster.once('exit', () => void this.revive());
    return true;
  }

  private async revive(): Promise<void> {
    this.starting = undefined;
    while (!this.stopping) {
      try {
        await this.start();
        return;
      } catch {
        // The reason is in the log, and may pass: a full disk, say.
        await sleep(2000);
      }
    }
  }
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}
