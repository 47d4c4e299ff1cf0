import { launch } from '../../test/browser/support/phone.js';
import { serve } from '../../test/browser/support/serve.js';
import type { Report } from '../report.js';
import { exportOf, exportSubjects } from './build.js';
import { sheetFigures } from './figures.js';
import { inTurn, measureAll, TIMED } from './measureAll.js';
import { sheetTargets } from './targets.js';

export async function benchSheet(): Promise<Report> {
  await exportSubjects();
  const servers = await inTurn(TIMED, (subject) => serve(exportOf(subject)));
  const urls = await inTurn(TIMED, async (subject) => `${servers[subject].url}/?${subject}`);
  const browser = await launch();
  try {
    const figures = await measureAll(browser, urls);
    return { figures: sheetFigures(figures), targets: sheetTargets(figures) };
  } finally {
    await browser.close();
    for (const server of Object.values(servers)) server.close();
  }
}
