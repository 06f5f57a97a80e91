import { defaultKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { formatProblem, type Problem } from '../../src-shared/scenario/problem.ts';

const notTyped = Annotation.define<boolean>();

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
]);

const look = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-scroller': { fontFamily: 'ui-monospace, Consolas, "DejaVu Sans Mono", monospace', lineHeight: '1.55' },
  '.cm-gutters': { border: 'none', background: 'var(--raised)', color: 'var(--muted)' },
  '.cm-activeLine': { background: 'color-mix(in srgb, var(--accent) 7%, transparent)' },
  '.cm-tooltip': { border: '1px solid var(--border)', background: 'var(--panel)' },
});

export interface JsonEditor {
  text(): string;
  /** Changes only the part that differs, so that the cursor and the scroll position stay. */
  show(text: string): void;
  mark(problems: readonly Problem[]): void;
  destroy(): void;
}

/** It has no undo of its own: the project's covers it. Without `onTyped` it is read-only. */
export function createEditor(parent: HTMLElement, doc: string, onTyped: (() => void) | undefined): JsonEditor {
  const listener = EditorView.updateListener.of(({ docChanged, transactions }) => {
    if (docChanged && !transactions.some((transaction) => transaction.annotation(notTyped))) onTyped?.();
  });
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      [lineNumbers(), foldGutter(), lintGutter(), highlightActiveLine(), bracketMatching(), indentOnInput()],
      [json(), syntaxHighlighting(colours), look, keymap.of(defaultKeymap), listener],
      EditorState.readOnly.of(!onTyped),
      EditorView.contentAttributes.of({ 'aria-label': 'Scenario JSON' }),
    ],
  });
  const text = (): string => view.state.doc.toString();
  return {
    text,
    show(next) {
      const old = text();
      const shorter = Math.min(old.length, next.length);
      let [head, tail] = [0, 0];
      while (head < shorter && old[head] === next[head]) head++;
      while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
      view.dispatch({
        changes: { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) },
        annotations: notTyped.of(true),
      });
    },
    mark(problems) {
      const diagnostics = problems.map((problem) => {
        const line = view.state.doc.line(Math.min(problem.line ?? 1, view.state.doc.lines));
        return {
          from: line.to - line.text.trimStart().length,
          to: line.to,
          severity: 'error' as const,
          message: formatProblem(problem),
        };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    destroy: () => view.destroy(),
  };
}
