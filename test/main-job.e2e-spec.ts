import { upload } from './support/client.js';
import { example } from './support/examples.js';
import { textOf } from './support/pdf.js';
import { describeWith } from './support/prerequisites.js';
import { useService } from './support/service.js';

function mainJob(queue) {
  const service = useService({ queue });

  async function approvalText(name) {
    const ticket = await service.surveyor.approve(await service.yard.submit(name));
    const pdf = await service.yard.get(`tickets/${ticket.id}/report.pdf`);
    expect(pdf.headers.get('content-type')).toBe('application/pdf');
    return { ticket, text: textOf(pdf.bytes) };
  }

  it('takes a submission to an approval with its notations', async () => {
    const { ticket, text } = await approvalText('vlgc-2027');
    expect(ticket.state).toBe('approved');
    expect(ticket.notations).toEqual(['PS-DA', 'PS-FA-S(NA, 25)', 'PS-DA-DLA', 'PS-FA-DLA(WW, 30)']);
    expect(text).toContain('PS-FA-DLA(WW, 30)');
    expect(text).toContain('PS-FA-S(NA, 25)');
  });

  it('gives plain PS-FA-DLA to a ship contracted before the amendment', async () => {
    const { ticket, text } = await approvalText('chemical-tanker-2026');
    expect(ticket.notations).toEqual(['PS-DA', 'PS-FA-DLA']);
    expect(text).toContain('PS-FA-DLA');
    expect(text).not.toMatch(/PS-FA-DLA ?\(/);
  });

  it('applies the amendment early where the yard asks', async () => {
    expect((await approvalText('lng-membrane-2026')).text).toContain('PS-FA-DLA(NA, 40)');
  });

  it('answers 202 at once, and has no report before the approval', async () => {
    const { status, body } = await service.yard.post('tickets', upload('vlgc-2027'));
    expect(status).toBe(202);
    expect(body).toMatchObject({ revision: 1, notations: [], report: null });
    expect((await service.yard.checked(body)).state).toBe('queued');
    expect((await service.yard.get(`tickets/${body.id}/report.pdf`)).status).toBe(409);
  });

  it('ends an invalid package as an invalid ticket, with every error located', async () => {
    const design = example('vlgc-2027');
    design.tanks[1].density_tm3 = 610;
    design.tankPlates[2].tank = 'No.9 cargo tank';
    const ticket = await service.yard.submit(design);
    expect(ticket.state).toBe('invalid');
    expect(ticket.errors).toMatchObject([
      { file: 'design.json', sheet: 'tanks', row: 2, column: 'density_tm3', message: expect.stringContaining('kg/m³') },
      { file: 'design.json', sheet: 'tankPlates', row: 3, column: 'tank' },
    ]);
  });

  it('leaves nothing owed', async () => {
    expect(await service.sql('SELECT * FROM outbox')).toEqual([]);
  });
}

describeWith('poppler', 'the main job', () => {
  describe('on the PostgreSQL queue', () => mainJob('postgres'));
  describeWith('redis', 'on the Redis queue', () => mainJob('redis'));
});
