import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/run.js';
import { sideBySide } from '../measure.js';
import { peakMegabytes } from '../memory.js';
import { plateFiles } from '../plate-files.js';
import { FEW_ROWS, MANY_ROWS, scalingLines } from '../scaling.js';
import { inScratchFolder } from '../scratch-folder.js';

export function measure() {
  return inScratchFolder(async (folder) => {
    const [few, many] = [await plateFiles(FEW_ROWS), await plateFiles(MANY_ROWS)];
    for (const { name, bytes } of [few, many].flatMap(Object.values)) writeFileSync(join(folder, name), bytes);
    const check = ({ name }) =>
      promisify(execFile)(process.execPath, ['bin/keelmark.js', 'check', join(folder, name)], { cwd: ROOT });

    const lines = [];
    let verdict;
    for (const format of Object.keys(many)) {
      // Sampling takes time, so this run is not one of the timed ones.
      const run = check(many[format]);
      const megabytes = await peakMegabytes(run.child.pid, run);
      const [summary] = (await run).stdout.split('\n');
      assert.equal(summary, (verdict ??= summary), `${format} gives another result than JSON`);
      const works = { few: () => check(few[format]), many: () => check(many[format]) };
      lines.push(...scalingLines(`from ${format}`, await sideBySide(works, { rounds: 3, warmUp: 0 }), megabytes));
    }
    return lines;
  });
}
