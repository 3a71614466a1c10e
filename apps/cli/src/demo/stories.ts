import type { DemoOffice } from './office.js';

/** Leaves tickets in different states, and returns the id of one with an issued approval. */
export async function playStories(office: DemoOffice): Promise<string> {
  const vlgc = await office.submit('vlgc-2027-first-try');
  await office.act(vlgc, 'claim');
  await office.act(vlgc, 'return', 'Please mend the failing findings and submit again.');
  await office.revise(vlgc, 'vlgc-2027');
  await office.approve(vlgc);

  const capesize = await office.submit('capesize-2011');
  await office.act(capesize, 'claim');
  await office.act(capesize, 'return', 'Several scantlings fall short of the edition that applies to this contract.');

  await office.act(await office.submit('chemical-tanker-2026'), 'claim');

  for (const example of ['lng-membrane-2026', 'capesize-2013', 'vlgc-2019', 'general-cargo-2027'])
    await office.submit(example);

  // A slip of the unit, which makes a package invalid.
  await office.submit('car-carrier-2027', (json) => json.replace(/("ruleLength_m": *\d+)/, '$1000'));
  return vlgc;
}
