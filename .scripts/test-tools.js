// Installs what the tests need beyond npm's packages: a Chromium, fonts, and Poppler's pdftotext to read PDFs back.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { aptInstall, chromiumBinary, onPath, ROOT, run, stop } from './programs.js';

const needsChromium = !(await chromiumBinary());
const needsPoppler = !onPath('pdftotext');
const needsChinese = !spawnSync('fc-list', [':lang=zh']).stdout?.length;

if (onPath('apt-get') && (needsChromium || needsPoppler || needsChinese)) {
  const packages = [
    ...(needsChromium ? ['chromium', 'fonts-dejavu-core'] : []),
    ...(needsPoppler ? ['poppler-utils'] : []),
    ...(needsChinese ? ['fonts-wqy-microhei'] : []),
  ];
  aptInstall(packages);
  // It starts in a fifth of the time. Not every distribution has it, and the tests do without.
  if (needsChromium) aptInstall(['chromium-headless-shell']);
} else if (needsPoppler && onPath('brew')) {
  run('brew', 'install', 'poppler');
} else if (needsPoppler && onPath('choco')) {
  run('choco', 'install', '--yes', 'poppler');
}

if (!(await chromiumBinary())) {
  run(process.execPath, join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', '--no-shell', 'chromium');
}

if (!(await chromiumBinary())) stop('The tests need Chromium. Install it, or put the path of one in CHROMIUM.');
if (!onPath('pdftotext')) stop('The tests need pdftotext. Install Poppler, and put it on the PATH.');
