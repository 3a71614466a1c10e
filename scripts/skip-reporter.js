/** A Jest reporter that ends the run with the suites that `describeWith` skipped, and why. */
export default class SkipReporter {
  onRunComplete(_contexts, { testResults }) {
    const titles = testResults
      .flatMap((file) => file.testResults)
      .flatMap((test) => test.ancestorTitles.filter((title) => title.includes('(skipped: ')));
    if (titles.length === 0) return;
    const lines = [...new Set(titles)].map((title) => `  ${title}\n`);
    process.stderr.write(`\nNot tested on this machine:\n${lines.join('')}\n`);
  }
}
