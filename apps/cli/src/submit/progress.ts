/** Shows an upload on standard error: one line that grows on a terminal, and a line for each quarter in a log. */
export function uploadProgress(): (sent: number, total: number) => void {
  const { isTTY } = process.stderr;
  let shown: number | undefined;
  return (sent, total) => {
    const percent = Math.floor((100 * sent) / total);
    const step = isTTY ? percent : Math.floor(percent / 25);
    if (step === shown) return;
    shown = step;
    const size = total < 2 ** 20 ? `${Math.ceil(total / 2 ** 10)} kB` : `${(total / 2 ** 20).toFixed(1)} MB`;
    process.stderr.write(`Uploading ${size}: ${percent}%${isTTY && percent < 100 ? '\r' : '\n'}`);
  };
}
