import { defineAmendment, interpreted } from '#rule-engine';

export const NK_C_2025 = defineAmendment({
  id: 'nk-c-2025-2',
  title: { en: 'ClassNK Parts A and C, 2025 amendment 2', ja: '鋼船規則 A 編及び C 編 2025 年改正 2' },
  from: { contractDate: '2027-01-01' },
  earlyApplication: true,
});

export const CSR_RCN1 = defineAmendment({
  id: 'csr-bc-2010-rcn1',
  title: {
    en: 'CSR for bulk carriers (July 2010), rule change notice 1',
    ja: 'ばら積貨物船 CSR（2010 年 7 月版）規則改正 1',
  },
  from: { contractDate: '2012-07-01' },
  notes: [
    interpreted({
      en: 'The notice is applied to ships contracted from 1 July 2012.',
      ja: '本改正は 2012 年 7 月 1 日以降に建造契約された船舶に適用する。',
    }),
  ],
});

export const AMENDMENTS = [NK_C_2025, CSR_RCN1];
