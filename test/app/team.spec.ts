import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from './workbench.ts';

const CEILING = 'A 2-bit panel on the ceiling';
const importInto = (project: string, example: string) =>
  execFileSync(process.execPath, ['dist/cli.js', 'import', `resources/examples/${example}.json`, '--into', project], {
    stdio: 'pipe',
  });

test('work comes back after a crash, and closing with unsaved work asks first', async ({ open }) => {
  const crashing = await open();
  await crashing.openExample(CEILING);
  await crashing.type({ Frequency: '5.9 GHz' });
  await crashing.run('Run 1');
  await crashing.kill();

  const app = await open();
  await app.button('Recover').click();
  await expect(app.field('Frequency')).toHaveValue('5.9 GHz');
  await expect(app.item('Run 1')).toBeVisible();
  await app.command('closeProject');
  await app.button('Cancel').click();
  await expect(app.field('Frequency')).toHaveValue('5.9 GHz');
  await app.command('closeProject');
  await app.button("Don't save").click();
  await expect(app.button('New project')).toBeVisible();
  await expect(app.button('Recover')).toHaveCount(0);
});

test('a colleague is told who has the project, and a save merges what changed on disk', async ({ open, folder }) => {
  const [project, another] = [join(folder, 'Team.reradia'), join(folder, 'Another.reradia')];
  importInto(project, 'ceiling-panel');
  importInto(another, 'mirror');
  const app = await open({ project });
  await app.type({ Frequency: '6 GHz' });

  const colleague = await open({ project, user: 'colleague' });
  await expect(colleague.dialog).toContainText(/has had it open on .+ since/);
  await colleague.button('Open read-only').click();
  await expect(colleague.page.getByText('Read-only', { exact: true })).toBeVisible();
  await expect(colleague.field('Frequency')).toHaveValue('5.8 GHz');
  await colleague.stop();

  importInto(project, 'two-beams');
  await app.command('save');
  await expect(app.dialog).toContainText('Two beams from a lossy panel at 28 GHz');
  await app.button('OK').click();
  await expect(app.item('Two beams from a lossy panel at 28 GHz')).toBeVisible();
  await expect(app.field('Frequency')).toHaveValue('6 GHz');

  await app.choosePath(another, () => app.command('importFromProject'));
  await app.button('Bring in').click();
  await expect(app.item('A 7 m mirror at 3 GHz')).toHaveAttribute('aria-selected', 'true');
  await app.command('compareScenarios');
  await expect(app.dialog.getByRole('row', { name: /^Frequency/ })).toHaveText('Frequency3 GHz6 GHz');
});

test('a run goes on through a reload, where it can be followed and cancelled; leaving during one asks first', async ({
  open,
}) => {
  const app = await open();
  const { page } = app;
  page.on('dialog', (leaving) => void leaving.accept().catch(() => undefined));
  await app.openExample('A 7 m mirror at 3 GHz');
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  await app.item('map').click();
  await app.type({ 'Pixels width': '3000', 'Pixels height': '3000' });
  await app.button('Run').click();
  await expect(page.getByText('Running: map')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Running: map')).toBeVisible();
  await app.command('closeProject');
  await expect(app.dialog).toContainText('A run is under way');
  await app.button('Cancel', app.dialog).click();
  await app.button('Cancel').click();
  await expect(app.button('Run')).toBeVisible();
});
