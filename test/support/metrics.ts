/** The samples of /metrics, each under its name and labels as they are written. */
export async function scrape(client) {
  const lines = `${await client.read('/metrics')}`.split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(lines.map((line) => /^(.+) (\S+)$/.exec(line)).map(([, name, value]) => [name, +value]));
}
