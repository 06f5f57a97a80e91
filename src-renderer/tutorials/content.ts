// The pages of docs/tutorials, their pictures and their data are bundled, since an installed app has no docs in sight.

import { zipSync } from 'fflate';
import { Marked } from 'marked';
import { baseName } from '../../src-shared/api/file-names.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { receive } from '../project/exchange.ts';
import { call } from '../service/client.ts';
import { exampleFiles } from '../start/example-files.ts';

const FOLDER = '../../docs/tutorials/';
const pages = import.meta.glob<string>('../../docs/tutorials/*.md', { eager: true, query: '?raw', import: 'default' });
const pictures = import.meta.glob<string>('../../docs/tutorials/images/*', { eager: true, import: 'default' });

const markdown = new Marked({
  walkTokens(token) {
    // In a narrow pane, many a line would end between a number and its unit.
    if (token.type === 'text')
      token.text = String(token.text).replace(/(?<=\d)\s(?=(?:[GM]Hz|dB[mi]?|V\/m|[ck]?m)\b)/g, '\u00a0');
    if (token.type === 'image') token.href = pictures[FOLDER + String(token.href)] ?? '';
  },
  renderer: {
    // The other pages are not bundled.
    link({ tokens }) {
      return this.parser.parseInline(tokens);
    },
  },
});

/** A long path may break after a slash. */
export const pageHtml = (page: string): string =>
  markdown
    .parse(pages[`${FOLDER}${page}.md`] ?? '', { async: false })
    .replace(/<code>[^<]*/g, (code) => code.replaceAll('/', '/<wbr>'));

/** A GeoJSON file as it is, and a folder as a zip. */
export const saveData = (path: string): Promise<void> =>
  attempt('The files were not saved', async () => {
    const files = await exampleFiles((name) => name === path || name.startsWith(`${path}/`));
    const [name, format = 'zip'] = baseName(path).split('.') as [string, 'geojson'?];
    const bytes =
      format === 'zip' ? zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) : files[0]!.bytes;
    receive(await call('exportBytes', { name, format, bytes }));
  });
