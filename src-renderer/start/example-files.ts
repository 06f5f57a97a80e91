const FOLDER = '../../resources/examples/';

/** As data URLs, each loaded when it is asked for. */
const dataUrls = import.meta.glob<string>('../../resources/examples/*/**', { query: '?url&inline', import: 'default' });

/** The data files in the folders of resources/examples, named from there. */
export function exampleFiles(isWanted: (name: string) => boolean) {
  return Promise.all(
    Object.entries(dataUrls)
      .map(([path, load]) => ({ name: path.slice(FOLDER.length), load }))
      .filter(({ name }) => isWanted(name))
      .map(async ({ name, load }) => {
        const [, base64 = ''] = (await load()).split(';base64,');
        return { name, bytes: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) };
      }),
  );
}
