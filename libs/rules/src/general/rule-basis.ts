import { defineRule, derived, formula, input, type Note, pass, restored, review, type Term } from '#rule-engine';
import { L } from '../ground/constants.js';

function contractedFrom(date: string, ...notes: Note[]): Term {
  return derived({
    description: { en: `contracted on or after ${date}`, ja: `建造契約日が ${date} 以降` },
    type: 'boolean',
    from: ['contractDate'],
    compute: (contractDate: string) => contractDate >= date,
    notes,
  });
}

export const ruleBasis = defineRule({
  id: 'general.rule-basis',
  clause: 'Application of CSR-BC and of ClassNK Part C',
  title: { en: 'The hull rules suit the ship', ja: '適用する船体構造規則の妥当性' },
  ships: [],
  table: 'ship',
  where: {
    L,
    type: input('type'),
    hullRules: input('hullRules'),
    contractDate: input('contractDate'),
    csrLength: formula(
      'L >= 90',
      '',
      restored({
        en: 'CSR-BC is for bulk carriers of 90 m or more.',
        ja: 'CSR-BC は長さ 90 m 以上のばら積貨物船に適用される。',
      }),
    ),
    csrInForce: contractedFrom('2006-04-01'),
    csrReplaced: contractedFrom(
      '2015-07-01',
      restored({
        en: 'The harmonised CSR replaced CSR-BC for contracts from 1 July 2015.',
        ja: '2015 年 7 月 1 日以降の建造契約には、CSR-BC に代えて調和 CSR が適用される。',
      }),
    ),
    partCRevised: contractedFrom('2022-07-01'),
    formerPartCEnded: contractedFrom(
      '2023-07-01',
      restored({
        en: 'The revised Part C is compulsory for contracts from 1 July 2023.',
        ja: '2023 年 7 月 1 日以降の建造契約には、全面改正後の C 編が適用される。',
      }),
    ),
  },
  verdict: {
    "hullRules == 'csr-bc'": {
      "type != 'bulk-carrier'": review({
        en: 'CSR-BC is chosen, but the ship is of type {type}, not a bulk carrier.',
        ja: 'CSR-BC が選ばれていますが、船種は {type} であり、ばら積貨物船ではありません。',
      }),
      'not csrLength': review({
        en: 'CSR-BC is chosen, but at {L} the ship is shorter than the 90 m from which it applies.',
        ja: 'CSR-BC が選ばれていますが、長さ {L} は適用下限の 90 m に達しません。',
      }),
      'not csrInForce or csrReplaced': review({
        en: 'CSR-BC is chosen, but the contract of {contractDate} is outside its term, 2006-04-01 to 2015-06-30.',
        ja: 'CSR-BC が選ばれていますが、建造契約日 {contractDate} は適用期間（2006-04-01〜2015-06-30）の外です。',
      }),
      otherwise: pass({
        en: 'CSR-BC suits this ship’s type, length and contract date.',
        ja: 'CSR-BC は本船の船種、長さ及び建造契約日に合っています。',
      }),
    },
    "type == 'bulk-carrier' and csrLength and csrInForce": review({
      en: 'Part C is chosen, but common structural rules probably apply to a bulk carrier of {L} contracted {contractDate}.',
      ja: 'C 編が選ばれていますが、{contractDate} 契約の長さ {L} のばら積貨物船には共通構造規則が適用されると考えられます。',
    }),
    "hullRules == 'nk-part-c' and not partCRevised": review({
      en: 'The revised Part C is chosen, but the contract of {contractDate} is before its issue on 2022-07-01.',
      ja: '全面改正後の C 編が選ばれていますが、建造契約日 {contractDate} は改正日 2022-07-01 より前です。',
    }),
    "hullRules == 'nk-part-c-former' and formerPartCEnded": review({
      en: 'The former Part C is chosen, but the contract of {contractDate} is after its last day, 2023-06-30.',
      ja: '旧 C 編が選ばれていますが、建造契約日 {contractDate} は適用期限 2023-06-30 より後です。',
    }),
    otherwise: pass({
      en: 'The hull rules chosen, {hullRules}, suit this ship’s type and contract date.',
      ja: '選ばれた船体構造規則 {hullRules} は本船の船種及び建造契約日に合っています。',
    }),
  },
});
