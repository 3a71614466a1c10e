import type { Ticket } from '../../api/index.js';

type Numbered = Pick<Ticket, 'number'>;

/** Under /api/v1. With a slash before it, it is also the page of that name. */
export function pathOf({ number }: Numbered, ...parts: string[]): string {
  return ['tickets', ...[number, ...parts].map(encodeURIComponent)].join('/');
}

export function tabOf(ticket: Numbered, tab: string): string {
  return `/${pathOf(ticket, tab)}`;
}

export function findingsOf(ticket: Numbered, filter: Record<string, string>): string {
  return `${tabOf(ticket, 'findings')}?${new URLSearchParams(filter).toString()}`;
}
