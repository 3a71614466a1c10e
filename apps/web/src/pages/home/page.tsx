import type { ReactNode } from 'react';
import { useUser } from '../../api/index.js';
import { Queue } from './queue.js';
import { YardTickets } from './yard-tickets.js';

export default function HomePage(): ReactNode {
  return useUser().role === 'yard' ? <YardTickets /> : <Queue />;
}
