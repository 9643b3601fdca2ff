import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../config/workspace.js';
import { readPage, readPages } from '../scripts/samples/pages.js';

function leadsSomewhere(link, from) {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(from), file) : from;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || readPage(target).anchors.includes(anchor);
}

test('every relative link in the manual leads to a file, and to a heading if it names one', () => {
  const broken = readPages().flatMap(({ path, links }) =>
    links
      .filter((link) => !URL.canParse(link) && !leadsSomewhere(link, path))
      .map((link) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
