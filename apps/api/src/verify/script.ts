import { sha256 } from './sha256.js';

/** Compares a chosen or dropped file with the issued ones. It is the same on every page, so that its hash is too. */
export const SCRIPT = `
${sha256.toString()}
const box = document.getElementById('compare');
const input = box.querySelector('input');
const outcome = document.getElementById('outcome');
let latest;

async function judge(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const digest = crypto.subtle ? await crypto.subtle.digest('SHA-256', bytes) : sha256(bytes);
  const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return box.dataset.issued.split(' ').includes(hex) ? 'same' : 'different';
}

function show(name, file) {
  outcome.replaceChildren(document.getElementById(name).content.cloneNode(true));
  outcome.querySelector('small').textContent = file.name;
}

async function compare(file) {
  if (!file) return;
  latest = file;
  show('busy', file);
  const name = await judge(file).catch(() => 'unreadable');
  if (latest === file) show(name, file);
}

input.addEventListener('change', () => {
  compare(input.files[0]);
  input.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  compare(event.dataTransfer.files[0]);
});
`;
