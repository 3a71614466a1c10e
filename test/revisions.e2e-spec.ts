import { example } from './support/examples.js';
import { useService } from './support/service.js';

const service = useService();
const undecided = async (ticket) =>
  (await service.yard.findings(ticket, 'status=review'))
    .filter((it) => !it.decision)
    .map((it) => it.subject)
    .sort();

function withDrawing() {
  const design = example('vlgc-2027');
  design.documents[0].file = 'hold.pdf';
  return design;
}

async function decided(design, attachments = {}) {
  const ticket = await service.yard.submit(design, attachments);
  await service.surveyor.act(ticket, 'claim');
  return service.surveyor.acceptAll(ticket);
}

describe('a decision', () => {
  it('is carried across an invalid revision, and names the revision on which it was taken', async () => {
    const { yard } = service;
    const ticket = await decided('vlgc-2027');
    expect((await yard.revise(ticket, { format: 'keelmark/1' })).state).toBe('invalid');
    expect((await yard.get(`tickets/${ticket.id}/changes`)).body.code).toBe('no-result');
    await yard.revise(ticket, 'vlgc-2027');
    expect((await yard.read(`tickets/${ticket.id}/changes`)).from).toBe(1);
    expect(await yard.revise(ticket, 'vlgc-2027')).toMatchObject({ state: 'in-review', blockers: [] });
    const findings = await yard.findings(ticket, 'status=review');
    expect(new Set(findings.map(({ decision }) => decision.carriedFrom))).toEqual(new Set([1]));
    const revisions = await yard.all(`tickets/${ticket.id}/revisions?limit=3`);
    expect(revisions.map(({ outcome }) => outcome)).toEqual(['checked', 'invalid', 'checked', 'checked']);
  });

  it.each([
    ['its file is replaced', () => ({ 'hold.pdf': 'B' })],
    ['its document is revised', (design) => void (design.documents[0].revision = 'B')],
    ['its row changes', (design) => void (design.assessments[0].note = 'Run again.')],
  ])('is dropped when %s', async (_, change) => {
    const design = withDrawing();
    const ticket = await decided(design, { 'hold.pdf': 'A' });
    expect(await undecided(await service.yard.revise(ticket, design, change(design)))).toEqual(['Hold analysis']);
  });

  it('on a deviation is dropped when a document behind a related row changes', async () => {
    const { yard, principal } = service;
    const design = example('vlgc-2027-first-try');
    const ticket = await principal.acceptAll(await decided(design), 'fail');
    const { document } = design.assessments.find(({ id }) => id === 'DLA fatigue');
    design.documents.find(({ id }) => id === document).revision = 'Z';
    const failures = await yard.findings(await yard.revise(ticket, design), 'status=fail');
    const decisionOn = (subject) => failures.find((it) => it.subject === subject).decision;
    expect(decisionOn('Dome opening corner')).toBeNull();
    expect(decisionOn('Swash 2')).toMatchObject({ deviation: true, carriedFrom: 1 });
  });
});

it('shows what a revision changed', async () => {
  const { yard } = service;
  const before = example('vlgc-2027');
  before.tankPlates[0].thickness_mm = 3;
  before.tankPlates.push({ ...before.tankPlates[0], id: 'Dropped' });
  const after = example('vlgc-2027');
  after.tankPlates[1].thickness_mm = 3;
  after.documents.push({ id: 'NEW', title: 'A new plan' });
  const ticket = await yard.submit(before, { 'a.pdf': '1', 'b.pdf': '1', 'kept.pdf': '1' });
  expect((await yard.read(`tickets/${ticket.id}/changes`)).from).toBeNull();
  await yard.revise(ticket, after, { 'a.pdf': '2', 'c.pdf': '1' }, { remove: 'b.pdf' });

  const { data, findings, attachments } = await yard.read(`tickets/${ticket.id}/changes`);
  expect(data.counts).toEqual({ added: 1, removed: 1, changed: 2 });
  expect(data.rows).toContainEqual({
    table: 'tankPlates',
    id: 'Swash 1',
    row: 1,
    change: 'changed',
    cells: [{ column: 'thickness_mm', before: 3, after: 8 }],
  });
  expect(attachments.map(({ name, change }) => `${name} ${change}`)).toEqual([
    'a.pdf changed',
    'c.pdf added',
    'b.pdf removed',
  ]);
  expect(findings).toMatchObject({
    fixed: [{ after: { subject: 'Swash 1' } }],
    newlyFailing: [{ after: { subject: 'Swash 2' } }],
    removed: [{ before: { subject: 'Dropped', status: 'fail' }, after: null }],
  });
  for (const side of Object.values(findings.unchanged.at(-1)))
    expect(await yard.read(`tickets/${ticket.id}/findings/${side.id}`)).toMatchObject(side);
  const part = await yard.read(`tickets/${ticket.id}/changes?limit=1&offset=1`);
  expect(part.findings).toMatchObject({ counts: findings.counts, unchanged: [findings.unchanged[1]] });
});

it('lets a report stand through a design change, until the next approval', async () => {
  const { yard, surveyor } = service;
  const first = await surveyor.approve(await yard.submit('vlgc-2027'));
  const design = example('vlgc-2027');
  design.tankPlates[0].thickness_mm = 9;
  const second = await yard.revise(first, design);
  expect(second).toMatchObject({ state: 'in-review', notations: first.notations, report: first.report });
  expect((await surveyor.approve(second)).reports).toMatchObject([
    { revision: 2, status: 'valid' },
    { revision: 1, status: 'superseded' },
  ]);
});
