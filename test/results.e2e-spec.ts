import { readXlsx } from 'hucre/xlsx';
import { check, explain } from '#keelmark';
import { example } from './support/examples.js';
import { useService } from './support/service.js';

const service = useService();
const design = example('vlgc-2027-first-try');
let ticket;
beforeAll(async () => void (ticket = await service.yard.submit(design)));

it.each(['gzip', 'identity'])('gives the whole result, as %s', async (encoding) => {
  const { body } = await service.yard.get(`tickets/${ticket.id}/result?lang=ja`, { 'accept-encoding': encoding });
  expect(body.findings).toEqual(check(design, { lang: 'ja' }).findings);
});

it.each(['en', 'ja'])('gives each finding with its calculation, in %s', async (lang) => {
  for (const finding of await service.yard.findings(ticket, `lang=${lang}`)) {
    const calculation = JSON.parse(JSON.stringify(explain(design, finding, { lang })));
    expect(await service.yard.read(`tickets/${ticket.id}/findings/${finding.id}?lang=${lang}`)).toEqual({
      ...finding,
      calculation,
      documents: expect.any(Array),
    });
  }
  expect((await service.yard.get(`tickets/${ticket.id}/findings/r1-9999`)).status).toBe(404);
});

it('names the document behind a finding, even where its rule does not read it', async () => {
  const [detail] = design.fatigueDetails;
  const assessment = design.assessments.find(({ id }) => id === detail.assessment);
  const { id } = (await service.yard.findings(ticket)).find(({ subject }) => subject === detail.id);
  const { documents, calculation } = await service.yard.read(`tickets/${ticket.id}/findings/${id}`);
  expect(documents).toEqual([design.documents.find((it) => it.id === assessment.document)]);
  expect(calculation.inputs.map(({ value }) => value)).not.toContain(assessment.document);
});

it('lists the proposed notations in the overview, with their verdicts', async () => {
  const claimed = await service.surveyor.act(await service.yard.submit('vlgc-2027'), 'claim');
  const proposing = (await service.yard.findings(claimed)).filter(({ notation }) => notation);
  const { overview } = await service.surveyor.act(claimed, 'decisions', {
    findings: [proposing[1].id],
    verdict: 'accept',
  });
  expect(overview.proposedNotations).toEqual(
    proposing.map(({ id, rule, notation, notationInFull = null }, index) => ({
      finding: id,
      rule,
      notation,
      notationInFull,
      verdict: index === 1 ? 'accept' : null,
    })),
  );
});

it('searches findings by text, taken literally', async () => {
  expect(await service.yard.findings(ticket, 'text=sWASH 2&status=fail')).toMatchObject([{ subject: 'Swash 2' }]);
  expect(await service.yard.findings(ticket, 'text=Swash_2')).toEqual([]);
  const [{ id, message }] = await service.yard.findings(ticket, 'lang=ja');
  expect((await service.yard.findings(ticket, `lang=ja&text=${encodeURIComponent(message.slice(0, 30))}`))[0].id).toBe(
    id,
  );
});

it('exports findings, decisions and comments, with what users typed as text', async () => {
  const { surveyor } = service;
  const texts = ['=1+1', '#N/A', '007', 'plate_x0041_ <b>&'];
  await surveyor.act(ticket, 'claim');
  const [{ id, subject }] = await surveyor.findings(ticket, 'status=review');
  await surveyor.act(ticket, 'decisions', { findings: [id], verdict: 'accept', reason: '=1+1' });
  for (const text of texts) await surveyor.act(ticket, 'comments', { text });
  await surveyor.act(ticket, 'comments/4/replies', { text: '了解' });

  const [findings, comments] = (await readXlsx(await surveyor.read(`tickets/${ticket.id}/findings.xlsx`))).sheets;
  expect(findings.rows.slice(1).map(([it]) => it)).toEqual((await surveyor.findings(ticket)).map((it) => it.id));
  expect(findings.rows.find(([it]) => it === id)).toEqual(
    expect.arrayContaining([subject, 'accept', '=1+1', 'surveyor']),
  );
  expect(comments.rows.slice(1).map((row) => row[6])).toEqual([...texts, '了解']);
  const cells = [findings, comments].flatMap((sheet) => [...(sheet.cells?.values() ?? [])]);
  expect(cells.filter(({ formula, type }) => formula || type === 'error')).toEqual([]);
});
