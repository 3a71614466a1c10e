import type { Content } from 'pdfmake/interfaces.js';
import type { Language } from '#design-package';
import {
  EDITION_NAMES,
  type ExplainedInput,
  type Explanation,
  type Finding,
  ORIGIN_NAMES,
  STATUS_NAMES,
  type Step,
  type Test,
} from '#rule-engine';
import type { Digest } from '../digest.js';
import { aside, keptWithNext, paragraph, type Section } from '../layout/blocks.js';
import { type Cell, table } from '../layout/table.js';
import { COLOURS, WIDTH } from '../layout/theme.js';
import { gap, letters, words as wordsBox } from '../maths/boxes.js';
import { equation } from '../maths/equation.js';
import { boxesOf } from '../maths/tex.js';
import { spans, text } from '../type/text.js';

/** The destination of this section, under which each calculation has a bookmark. */
const CALCULATIONS = 'calculations';

const WORDS = {
  en: {
    title: 'Governing calculations',
    lead: 'The worst finding under each rule: its inputs, each formula in symbols and then in numbers, and the verdict. Values are shown to four significant figures. [R] marks a restored formula and [I] an interpretation.',
    when: 'as',
    holds: { yes: 'holds', no: 'does not hold', unknown: 'cannot be decided' },
    unavailable:
      'The calculation cannot be shown, as the rule library no longer decides this finding as it was stored.',
  },
  ja: {
    title: '支配的な所見の計算',
    lead: '規則ごとに最も厳しい所見について、入力、算式、数値の代入及び判定を示します。値は有効数字 4 桁で表示します。[R] は補完した算式、[I] は解釈を示します。',
    when: '条件',
    holds: { yes: '成立', no: '不成立', unknown: '判定不能' },
    unavailable: '現在の規則ライブラリでは保存時と同じ判定にならないため、計算を表示できません。',
  },
};

export function calculations(digest: Digest, findings: readonly Finding[]): Section {
  const { title, lead } = WORDS[digest.lang];
  const blocks = findings.flatMap((finding) => calculation(digest, finding));
  return { title, id: CALCULATIONS, body: blocks.length > 0 ? [paragraph(lead), ...blocks] : [] };
}

function calculation({ explain, titleOfRule, clauseOfRule, lang }: Digest, finding: Finding): Content[] {
  const explanation = explain(finding);
  const { status, subject, message } = finding;
  const title = titleOfRule(finding.rule);
  const edition = explanation?.edition && EDITION_NAMES[explanation.edition.edition][lang];
  const source = [clauseOfRule(finding.rule), edition, finding.rule].filter(Boolean).join('  ·  ');
  const bookmark = { outline: true, outlineText: title, outlineParentId: CALCULATIONS };
  return [
    keptWithNext([
      text(title, { ...bookmark, fontSize: 10, bold: true, color: COLOURS.navy, margin: [0, 12, 0, 0] }),
      text([...spans(subject, { bold: true }), ...spans(`   ${source}`, { fontSize: 7.5, color: COLOURS.grey })], {
        fontSize: 8.5,
        margin: [0, 0, 0, 3],
      }),
    ]),
    ...(explanation ? working(explanation, lang) : [aside(WORDS[lang].unavailable)]),
    text(
      [
        ...spans(`${STATUS_NAMES[status][lang].toUpperCase()}   `, { bold: true, color: COLOURS[status] }),
        ...spans([message, explanation?.remedy].filter(Boolean).join(' ')),
      ],
      { fontSize: 8.5, margin: [0, 4, 0, 3] },
    ),
    ...(explanation ? footnotes(explanation) : []),
  ];
}

function working({ question, inputs, steps, tests }: Explanation, lang: Language): Content[] {
  return [
    ...(question ? [text(question, { style: 'paragraph', fontSize: 8.5 })] : []),
    ...(inputs.length > 0 ? [inputTable(inputs, lang)] : []),
    ...steps.flatMap((step) => stepLines(step, lang)),
    { stack: tests.flatMap((test) => testLines(test, lang)), margin: [0, steps.length > 0 ? 5 : 0, 0, 0] },
  ];
}

/** Two inputs to a row. */
function inputTable(inputs: readonly ExplainedInput[], lang: Language): Content {
  const cells = (input: ExplainedInput | undefined): Cell[] => {
    if (!input) return ['', ''];
    const { symbol, shown, label, origin } = input;
    const [base = '', subscript = ''] = symbol.text.split('_');
    const marked = origin === 'missing' ? COLOURS.fail : COLOURS.review;
    return [
      text([
        ...spans(base, { italics: true }),
        ...spans(subscript, { sub: true, fontSize: 10, lineHeight: 1 }),
        ...spans(` = ${shown}`),
      ]),
      text(
        [...spans(label), ...spans(origin === 'given' ? '' : ` (${ORIGIN_NAMES[origin][lang]})`, { color: marked })],
        { style: 'aside' },
      ),
    ];
  };
  const half = Math.ceil(inputs.length / 2);
  const rows = inputs.slice(0, half).map((input, position) => [...cells(input), ...cells(inputs[half + position])]);
  return table([{ width: 108 }, { width: 123 }, { width: 108 }, {}], rows);
}

function stepLines({ symbol, formula, numbers, description, when, result, notes }: Step, lang: Language): Content[] {
  const sides = [
    formula ? boxesOf(formula.tex) : description && wordsBox(description),
    numbers && boxesOf(numbers.tex),
    result ? result.tex !== formula?.tex && boxesOf(result.tex) : wordsBox('?'),
  ].flatMap((side) => (side ? [[...boxesOf('='), ...side]] : []));
  const marks = [...new Set(notes.map(({ mark }) => `[${mark}]`))].join(' ');
  const condition = when && [gap(1.5), ...wordsBox(`(${WORDS[lang].when} `), ...boxesOf(when.tex), letters(')')];
  const parts = condition ? [...sides, condition] : sides;
  if (marks) parts.at(-1)?.push(gap(0.8), letters(marks));
  return equation(boxesOf(symbol.tex), parts, WIDTH);
}

function testLines({ formula, numbers, holds }: Test, lang: Language): Content[] {
  const parts = [
    [...boxesOf(formula.tex), ...(numbers ? [letters(':'), gap(1.2)] : [])],
    ...(numbers ? [boxesOf(numbers.tex)] : []),
    [gap(1), ...wordsBox(`→ ${WORDS[lang].holds[holds === undefined ? 'unknown' : holds ? 'yes' : 'no']}`)],
  ];
  return equation([], parts, WIDTH);
}

function footnotes({ steps, notes }: Explanation): Content[] {
  const all = [...steps.flatMap((step) => step.notes), ...notes].map((note) => `[${note.mark}] ${note.text}`);
  return [...new Set(all)].map((note) => text(note, { style: 'aside', margin: [0, 0, 0, 2] }));
}
