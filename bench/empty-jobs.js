// The yardstick for the service: BullMQ by itself, on the server that the service uses.
import { createPostgresBackend, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';

/** `use` gets a function that adds an empty job, and resolves once its completion is stored. */
export async function withEmptyJobs({ DATABASE_URL, REDIS_URL }, concurrency, use) {
  const redis = REDIS_URL && new Redis(REDIS_URL, { maxRetriesPerRequest: null });
  const connection = redis ?? { connectionString: DATABASE_URL };
  const backend = redis ? undefined : createPostgresBackend;
  const queue = new Queue('empty', { connection }, backend);
  const worker = new Worker('empty', async () => undefined, { connection, concurrency }, backend);
  const waiting = new Map();
  worker.on('completed', ({ data }) => waiting.get(data.number)());
  const roundTrip = () =>
    new Promise((resolve, reject) => {
      const number = waiting.size;
      waiting.set(number, resolve);
      queue.add('empty', { number }, { removeOnComplete: true }).catch(reject);
    });
  try {
    await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);
    return await use(roundTrip);
  } finally {
    await Promise.all([queue.close(), worker.close()]);
    redis?.disconnect();
  }
}
