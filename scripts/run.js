import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Runs a program in the checkout and passes signals on to it. If it fails, this process ends the same way. */
export async function run(command, args, options) {
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  let received;
  const forward = (signal) => {
    received = signal;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  const [code, fatal] = await once(child, 'exit');
  for (const signal of SIGNALS) process.off(signal, forward);

  const signal = received ?? fatal;
  if (signal) process.exit(128 + constants.signals[signal]);
  if (code !== 0) process.exit(code);
}

/** Runs npm with all its output on standard error, which leaves standard output to results. */
export function npm(...args) {
  // The flags of the npm that started this are inherited. --silent would hide why an installation failed, and
  // --global or --dry-run would leave the checkout without its dependencies.
  const env = { ...process.env, npm_config_loglevel: 'error', npm_config_global: 'false', npm_config_dry_run: 'false' };
  return run('npm', args, { env, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
}
