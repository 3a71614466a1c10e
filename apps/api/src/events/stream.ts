import type { ServerResponse } from 'node:http';
import type { User } from '#accounts';
import type { Notice, NoticeFilter } from '#review';

const RECONNECT_MS = 2000;
const LAST_WORDS_MS = 1000;

export interface Listener {
  user: User;
  credentialHash: string;
  filter: NoticeFilter;
}

/** One client's connection. It holds at most one batch: the rest of what a slow client is owed stays in the database. */
export class Stream {
  constructor(
    private readonly response: ServerResponse,
    readonly listener: Listener,
    /** The client has been sent all that it may see up to this event. */
    public position: number,
  ) {
    response.writeHead(200, {
      'Content-Type': 'text/event-stream; charset=utf-8',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
      Connection: 'close',
    });
    // With an id from the start, a client that is cut off before its first event still misses none.
    response.write(`retry: ${RECONNECT_MS}\nid: ${position}\n\n`);
  }

  get isOpen(): boolean {
    return !this.response.writableEnded && !this.response.destroyed;
  }

  private get hasRoom(): boolean {
    return this.isOpen && !this.response.writableNeedDrain;
  }

  /** Sends a whole batch, or none of it if the client has not taken the one before. */
  send(notices: readonly Notice[]): boolean {
    if (!this.hasRoom) return false;
    const { yardId, ticketId } = this.listener.filter;
    for (const notice of notices) {
      if (notice.id <= this.position) continue;
      this.position = notice.id;
      if ((!yardId || yardId === notice.yardId) && (!ticketId || ticketId === notice.ticketId)) {
        this.response.write(`id: ${notice.id}\nevent: ${notice.type}\ndata: ${JSON.stringify(notice)}\n\n`);
      }
    }
    return true;
  }

  /** Waits until the client has taken what it was sent, or has gone. */
  async drained(): Promise<void> {
    if (this.hasRoom || !this.isOpen) return;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        this.response.off('drain', done).off('close', done);
        resolve();
      };
      this.response.on('drain', done).on('close', done);
    });
  }

  /** Keeps proxies from dropping a quiet connection. */
  beat(): void {
    if (this.hasRoom) this.response.write(': heartbeat\n\n');
  }

  end(): void {
    if (!this.isOpen) return;
    this.response.end();
    // A client that has stopped reading would keep the connection for ever.
    setTimeout(() => this.response.destroy(), LAST_WORDS_MS).unref();
  }
}
