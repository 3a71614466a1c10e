const interrupted = new Promise((_, reject) => {
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => reject(new Error('Interrupted.')));
});
interrupted.catch(() => undefined);

/** Turns Ctrl-C into an error, so that whatever `work` runs on is stopped and removed. */
export function unlessInterrupted(work) {
  return Promise.race([work, interrupted]);
}
