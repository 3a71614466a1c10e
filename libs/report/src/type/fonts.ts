import { createRequire } from 'node:module';
import type { TFontDictionary } from 'pdfmake/interfaces.js';

const { resolve } = createRequire(import.meta.url);
const regular = resolve('@expo-google-fonts/biz-udpgothic/400Regular/BIZUDPGothic_400Regular.ttf');
const bold = resolve('@expo-google-fonts/biz-udpgothic/700Bold/BIZUDPGothic_700Bold.ttf');

export const MAIN_FONT = 'BIZ UDPGothic';
export const FONTS: TFontDictionary = { [MAIN_FONT]: { normal: regular, bold } };
export const FONT_FILES: ReadonlySet<string> = new Set([regular, bold]);
