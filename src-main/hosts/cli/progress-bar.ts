import { describeTimeLeft } from '../../../src-shared/results/time-left.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** One line that redraws itself on a terminal, and is silent anywhere else. */
export class ProgressBar {
  readonly #stream: NodeJS.WriteStream;
  readonly #startMs = performance.now();
  #drawnAtMs = -Infinity;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  update(fraction: number, step: string): void {
    const nowMs = performance.now();
    if (!this.#stream.isTTY || nowMs - this.#drawnAtMs < REDRAW_MS) return;
    this.#drawnAtMs = nowMs;
    const filled = Math.round(BAR_WIDTH * fraction);
    const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
    const timeLeft = fraction < 1 ? describeTimeLeft((nowMs - this.#startMs) / 1000, fraction) : '';
    const line = [bar, `${Math.floor(100 * fraction)}%`.padStart(4), timeLeft, step].filter(Boolean).join('  ');
    this.#stream.write(CLEAR_LINE + line.slice(0, (this.#stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.#drawnAtMs > -Infinity) this.#stream.write(CLEAR_LINE);
    this.#drawnAtMs = -Infinity;
  }
}
