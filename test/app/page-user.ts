// A user who works inside the page, where an action takes milliseconds. It acts by DOM events on controls that are in
// sight, and only reads the store. It knows no key: it tries the controls of a key's field, and undoes what did not help.

import type { Key } from './schema-keys.ts';

export type Samples = Record<string, { name: string; text: string }>;

/** For `page.evaluateHandle`, so it may use nothing outside itself. `samples` has a file of each kind. */
export function pageUser(samples: Samples) {
  type Path = Key['path'];
  type Move = { name: string; label: string; text?: string; make(): Promise<unknown> };

  const project = Object(document.querySelector('#app')).__vue_app__.config.globalProperties.$pinia._s.get('project');
  const valueAt = (path: Path) => path.reduce((value, key) => value?.[key], project.draft);
  const resolved = (path: Path) =>
    path.reduce<Path>((known, key) => [...known, key === -1 ? valueAt(known)?.length - 1 : key], []);
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const sharedLength = (a: Path, b: Path) => [...a, NaN].findIndex((key, index) => key !== b[index]);

  const all = (selector: string, scope: ParentNode = document) => [
    ...scope.querySelectorAll<HTMLInputElement>(selector),
  ];
  const isUsable = (control) =>
    control.checkVisibility({ visibilityProperty: true }) &&
    !control.matches(':disabled, [readonly], [aria-disabled="true"], [inert] *');
  const labelOf = (control): string => control.getAttribute('aria-label') ?? control.textContent.trim();
  const fields = () => all('[data-inspector] [data-field]');
  const pathOf = (field): Path => JSON.parse(field.dataset.field);

  /** Vue updates the page in microtasks. Waiting for no more than those spares painting it after each action. */
  async function drawn() {
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  }
  async function until<T>(what: string, find: () => T): Promise<T> {
    for (const end = Date.now() + 30_000; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 5))) {
      const found = find();
      if (found) return found;
    }
    throw new Error(`Waited in vain for ${what}.`);
  }
  const click = (control) => (control.click(), drawn());
  const press = async (role: string, label: string) =>
    click(await until(label, () => all(role).find((control) => isUsable(control) && labelOf(control) === label)));

  // Stands in for the system's file dialog.
  let offered: Samples[string] | undefined;
  let [isUploading, fileCount] = [false, 0];
  HTMLInputElement.prototype.click = function () {
    if (this.type !== 'file') return HTMLElement.prototype.click.call(this);
    const transfer = new DataTransfer();
    if (offered) transfer.items.add(new File([offered.text], `${++fileCount} ${offered.name}`));
    [this.files, isUploading] = [transfer.files, offered !== undefined];
    this.dispatchEvent(new Event('change'));
  };

  function enter(control, value: string) {
    control.value = value;
    for (const type of ['input', 'change', 'blur'])
      control.dispatchEvent(new Event(type, { bubbles: type !== 'blur' }));
    return drawn();
  }

  const SEARCHED_OPTIONS = 4;
  function movesOf(control, texts: string[]): Omit<Move, 'name'>[] {
    if (control.matches('select')) {
      const others = [...control.options].filter((option) => !option.selected && !option.disabled);
      return others.map(({ text, value }) => ({ label: text, make: () => enter(control, value) }));
    }
    if (control.matches('[role="combobox"]')) {
      return Array.from({ length: SEARCHED_OPTIONS }, (_, index) => ({
        label: String(index),
        make: async () => {
          await click(control);
          await click(all('[role="option"]')[index] ?? control.parentElement.querySelector('button'));
        },
      }));
    }
    if (control.matches('button, [type="checkbox"]')) return [{ label: control.value, make: () => click(control) }];
    return texts.map((text) => ({ label: text, text, make: () => enter(control, text) }));
  }

  /** Those of the fields' own controls, and not of fields inside them. The likeliest come first. */
  function movesIn(some, { texts = [], part = 0, node }: Partial<Key>, selector: string): Move[] {
    const controls = some.flatMap((field) =>
      all(selector, field).filter((one) => one.closest('[data-field]') === field && isUsable(one)),
    );
    const rank = (control) => ['input, textarea', 'select', '.button', '*'].findIndex((kind) => control.matches(kind));

    controls.sort((a, b) => rank(a) - rank(b));
    return [...controls.slice(part), ...controls.slice(0, part)]
      .flatMap((control) =>
        movesOf(control, texts).map((move) => ({ ...move, name: `${labelOf(control)}: ${move.label}` })),
      )
      .sort((a, b) => Number(b.label === node?.title) - Number(a.label === node?.title));
  }

  /** Makes one move after another until one helps. They are listed anew each time, since a move may bring up controls. */
  async function tryMoves(moves: () => Move[], helps: (move: Move) => boolean | Promise<boolean>) {
    const tried = new Set<string>();
    for (let move; (move = moves().find(({ name }) => !tried.has(name)));) {
      tried.add(move.name);
      const before = project.draft;
      await move.make();
      if (isUploading) await until(`the file of ${move.name}`, () => project.draft !== before);
      isUploading = false;
      await until('a file to be read', () => !document.querySelector('[data-inspector] [aria-busy="true"]'));
      if (await helps(move)) return true;
      while (project.draft !== before) await press('button', 'Undo');
    }
    return false;
  }

  /** Clicks through the tree until the form has this field, or one beside it. */
  async function openFormOf(path: Path) {
    const isThere = () => fields().some((field) => same(pathOf(field).slice(0, -1), path.slice(0, -1)));
    const ids = path.map((_, depth) => valueAt([...path.slice(0, depth + 1), 'id']));
    const isOther = (label) => !ids.includes(label) && JSON.stringify(project.draft).includes(`"id":"${label}"`);
    const rows = isThere() ? [] : all('[role="treeitem"]').filter((row) => !isOther(labelOf(row)));
    for (const row of rows.sort((a, b) => Number(ids.includes(labelOf(b))) - Number(ids.includes(labelOf(a))))) {
      await click(row);
      if (isThere()) break;
    }
    for (const summary of all('[data-inspector] details:not([open]) > summary')) await click(summary);
  }

  function fits(value, { type, properties = {}, required = [] }: Key['node']) {
    if (Array.isArray(value)) return type === 'array';
    if (typeof value !== 'object') return type === typeof value;
    const isKnown = ([key, inner]) => key in properties && (properties[key].const ?? inner) === inner;
    return type === 'object' && Object.entries(value).every(isKnown) && required.every((key) => key in value);
  }

  /** Whether the key was set. */
  async function set(key: Key): Promise<boolean> {
    const { kind, node } = key;
    const now = () => valueAt(resolved(key.path));
    const path = resolved(key.part === undefined ? key.path : key.path.slice(0, -1));
    if (kind === 'group' && (now() ?? node.default) !== undefined) return true;
    await openFormOf(path);
    const fieldsAt = (at: Path) => fields().filter((field) => same(pathOf(field), at));
    // The tree adds to a list that no form has, and that was done before.
    if (kind === 'list' && fieldsAt(path).length === 0) return now()?.length > 0;

    offered = samples[key.fileKind ?? ''];
    // A list may have a button for each variant of its items.
    const paths = kind === 'variant' && key.path.at(-1) === -1 ? [path, path.slice(0, -1)] : [path];
    const moves = () => movesIn(paths.flatMap(fieldsAt), key, 'input, textarea, select, button');

    async function change() {
      const before = now() ?? node.default;
      return tryMoves(moves, ({ text }) => {
        const after = now();
        if (after === undefined || after.length === 0 || same(after, before)) return false;
        // A key left over from another variant could be taken out only in the JSON.
        if (project.problems.some(({ message }) => message.startsWith('is not a known key'))) return false;
        if (kind === 'list') return after.length > (before?.length ?? 0);
        if (kind === 'variant') return fits(after, node);
        if (text === undefined) return true;
        return [after].flat(2).includes(node.type === 'string' ? text : parseFloat(text));
      });
    }
    // A variant that is there from the start must be left, so that it can be chosen.
    const isChosen = () => kind === 'variant' && !node.enum && fits(now(), node);
    if (isChosen() && !(await tryMoves(moves, () => !isChosen()))) return false;
    if (await change()) return true;

    // The field may wait for another choice, as the states of a matrix wait for "Typed states".
    const choices = () =>
      fields()
        .filter((field) => sharedLength(pathOf(field), path) < pathOf(field).length)
        .sort((a, b) => sharedLength(pathOf(b), path) - sharedLength(pathOf(a), path))
        .flatMap((field) => movesIn([field], {}, 'select, [role="combobox"]'));
    return tryMoves(choices, change);
  }

  return {
    draft: () => project.draft,
    press: (label: string) => press('button, [role="treeitem"], [role="tab"]', label),
    async pick(menu: string, entry: string, fileKind = '') {
      offered = samples[fileKind];
      await press('button', menu);
      await press('[role="menuitem"]', entry);
      await until('the menu to close', () => !document.querySelector('[role="menu"]'));
      isUploading = false;
    },
    /** For each key, the value that it took, if any. */
    async setAll(keys: Key[]) {
      const values: unknown[] = [];
      for (const key of keys) {
        const isSet = await set(key);
        values.push(isSet ? (valueAt(resolved(key.path)) ?? key.node.default) : undefined);
      }
      return values;
    },
    /** Waits until the view in sight is up to date, and has a figure with ink in its middle or a table of numbers. */
    async seeResult() {
      const hasInk = (canvas: HTMLCanvasElement) => {
        const { width, height } = canvas;
        if (width < 10 || height < 1 || !isUsable(canvas)) return false;
        const { data } = canvas.getContext('2d')!.getImageData(width / 4, height / 4, width / 2, Math.ceil(height / 2));
        return new Set(new Uint32Array(data.buffer)).size > 8;
      };
      const view = (selector: string) => all(`[role="tabpanel"] ${selector}`);
      await until('the result', () => view('[aria-label="State of the result"]')[0]?.textContent === 'Up to date');
      await until(
        'a chart or a table',
        () => view('canvas').some(hasInk) || view('td').some((cell) => /\d\.\d/.test(cell.textContent)),
      );
    },
  };
}
