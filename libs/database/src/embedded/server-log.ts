import { closeSync, openSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const LARGEST_LOG = 10_000_000;
const LINES_QUOTED = 6;

/** The file that PostgreSQL's programs write to, and the source of the reason when one fails. */
export class ServerLog {
  private readonly path: string;
  private descriptor?: number;
  private start = 0;

  constructor(folder: string) {
    this.path = join(folder, 'server.log');
  }

  /** A file descriptor for the next program's output. */
  begin(): number {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    this.start = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
    if (this.start > LARGEST_LOG) {
      renameSync(this.path, `${this.path}.old`);
      this.start = 0;
    }
    this.descriptor = openSync(this.path, 'a', 0o600);
    return this.descriptor;
  }

  failure(program: string): Error {
    const lines = readFileSync(this.path).subarray(this.start).toString().trim().split('\n');
    return new Error(`${program} wrote to ${this.path}:\n${lines.slice(-LINES_QUOTED).join('\n')}`);
  }
}
