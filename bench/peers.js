// The swash-plate check in other engines. Each takes flat rows, already joined, and gives one boolean a row.
import { evaluateExpressionSync, ZenEngine } from '@gorules/zen-engine';
import { Engine } from 'json-rules-engine';

const BATCH = 1000;

function required({ yieldStress, density, spacing }) {
  return Math.sqrt(4 / (1.15 * yieldStress)) * Math.sqrt(((5.6 * density * 9.81 * spacing ** 2) / 12) * 1e-3);
}

// Its roots are inexact, so it compares squares, with the constants folded.
const ZEN_CONSTANT = ((4 / 1.15) * 5.6 * 9.81 * 1e-3) / 12;
const ZEN_CHECK = `map(rows, #.thickness * #.thickness * #.yieldStress >= ${ZEN_CONSTANT} * #.density * #.spacing * #.spacing)`;

const zenDecision = new ZenEngine().createDecision({
  nodes: [
    { id: 'in', name: 'in', type: 'inputNode' },
    {
      id: 'check',
      name: 'check',
      type: 'expressionNode',
      content: { expressions: [{ id: 'passes', key: 'passes', value: ZEN_CHECK }] },
    },
    { id: 'out', name: 'out', type: 'outputNode' },
  ],
  edges: [
    { id: 'a', sourceId: 'in', targetId: 'check' },
    { id: 'b', sourceId: 'check', targetId: 'out' },
  ],
});

const rulesEngine = new Engine([
  {
    conditions: { all: [{ fact: 'thickness', operator: 'greaterThanInclusive', value: { fact: 'required' } }] },
    event: { type: 'pass' },
  },
]);

function batchesOf(rows) {
  return Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, n) => rows.slice(n * BATCH, (n + 1) * BATCH));
}

export const PEERS = {
  async 'zen-engine, a decision on each batch'(rows) {
    const verdicts = [];
    for (const batch of batchesOf(rows)) verdicts.push(...(await zenDecision.evaluate({ rows: batch })).result.passes);
    return verdicts;
  },
  'zen-engine, an expression on each batch': (rows) =>
    batchesOf(rows).flatMap((batch) => evaluateExpressionSync(ZEN_CHECK, { rows: batch })),
  async 'json-rules-engine'(rows) {
    const verdicts = [];
    for (const row of rows) {
      const { events } = await rulesEngine.run({ thickness: row.thickness, required: required(row) });
      verdicts.push(events.length > 0);
    }
    return verdicts;
  },
};

export function bareLoop(rows) {
  return rows.map((row) => row.thickness >= required(row));
}
