import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Binaries } from './binaries.js';

/** A way to run a program as someone other than root, which PostgreSQL insists on. */
interface Account {
  prefix: string[];
  /** Who must own the cluster's files, if not this process's user. */
  owner?: number;
}

// initdb wants an account with a name, and every Linux has this one.
const NOBODY = 65534;

const ACCOUNTS_FOR_ROOT: Account[] = [
  // Root by another name: its files stay its own, so a 0700 folder is no obstacle.
  { prefix: ['unshare', '--user', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`], owner: 0 },
  nobodyWith('dac_read_search'),
  // Containers usually withhold both user namespaces and the narrower capability.
  nobodyWith('dac_override'),
];

const TIE_TO_PARENT = ['setpriv', '--pdeathsig', 'INT'];

/** The real `nobody`, with a capability that takes it through private folders while their permissions stay put. */
function nobodyWith(capability: string): Account {
  const identity = [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
  // Without the secure bit, access(2) would disregard the capability.
  const powers = [`--inh-caps=+${capability}`, `--ambient-caps=+${capability}`, '--securebits=+no_setuid_fixup'];
  return { prefix: ['setpriv', ...identity, ...powers], owner: NOBODY };
}

/** Runs PostgreSQL's programs under an account that they accept and that can reach both them and the folder. */
export class Launcher {
  private readonly account: Account;
  private readonly prefix: string[];

  constructor(
    private readonly binaries: Binaries,
    private readonly folder: string,
  ) {
    this.account = process.getuid?.() === 0 ? this.accountForRoot() : { prefix: [] };
    const tied = [...this.account.prefix, ...TIE_TO_PARENT];
    this.prefix = this.succeeds([...tied, 'true']) ? tied : this.account.prefix;
  }

  run(program: string, args: string[], log: number | 'ignore'): ChildProcess {
    const [command = '', ...rest] = [...this.prefix, join(this.binaries.folder, program), ...args];
    return spawn(command, rest, {
      cwd: this.folder,
      env: this.binaries.environment,
      stdio: ['ignore', log, log],
      windowsHide: true,
    });
  }

  /** Gives a cluster to the account. Its top folder goes last, so that an interrupted handover is done again. */
  async handOver(cluster: string): Promise<void> {
    const { owner } = this.account;
    if (owner === undefined || (await stat(cluster)).uid === owner) return;
    for (const name of await readdir(cluster, { recursive: true })) await lchown(join(cluster, name), owner, owner);
    await lchown(cluster, owner, owner);
  }

  private accountForRoot(): Account {
    const reachesBoth = ['sh', '-c', 'cd "$1" && cd "$2"', 'sh', this.folder, this.binaries.folder];
    const account = ACCOUNTS_FOR_ROOT.find(({ prefix }) => this.succeeds([...prefix, ...reachesBoth]));
    if (account) return account;
    throw new Error(
      'PostgreSQL does not run as root, and neither unshare nor setpriv (from util-linux) could give it another ' +
        'account. Run Keelmark as an ordinary user, or set DATABASE_URL.',
    );
  }

  private succeeds([command = '', ...args]: string[]): boolean {
    return spawnSync(command, args, { stdio: 'ignore', windowsHide: true }).status === 0;
  }
}
