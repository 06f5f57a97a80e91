/// <reference lib="dom" />
// These run inside the page, so each stands alone. A thing counts as drawn when the frame after it has begun.

/** From Enter in a field to the heatmap's first and last new image. */
export async function timeEdit(field: HTMLElement): Promise<{ firstMs: number; fullMs: number }> {
  const canvas = document.querySelector('[role="figure"] canvas');
  const state = document.querySelector('[aria-label="State of the result"]');
  if (!canvas || !state) throw new Error('No heatmap is in sight.');
  const drawn = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return new Promise((resolve) => {
    const startMs = performance.now();
    const times: Promise<number>[] = [];
    // Each new image sets the canvas's size.
    const observer = new MutationObserver(() => {
      times.push(drawn().then(() => performance.now() - startMs));
      if (state.textContent.trim() !== 'Up to date') return;
      observer.disconnect();
      void Promise.all(times).then((all) => resolve({ firstMs: Math.min(...all), fullMs: Math.max(...all) }));
    });
    observer.observe(canvas, { attributeFilter: ['width'] });
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  });
}

/** The button reads "Run" again once the service has answered the run as cancelled. */
export async function timeCancel(button: HTMLElement): Promise<number> {
  const startMs = performance.now();
  button.click();
  while (button.textContent.trim() !== 'Run') await new Promise(requestAnimationFrame);
  return performance.now() - startMs;
}

/** The length of each frame, while every frame zooms in, pans, or zooms out. */
export async function timeZoomAndPan(plot: HTMLElement): Promise<number[]> {
  const { left, top, width, height } = plot.getBoundingClientRect();
  const wheel = (deltaY: number) =>
    new WheelEvent('wheel', { deltaY, clientX: left + width / 3, clientY: top + height / 3 });
  const pan = (key: string) => new KeyboardEvent('keydown', { key, shiftKey: true });
  const moves = [() => wheel(-20), () => pan('ArrowRight'), () => pan('ArrowLeft'), () => wheel(20)];
  const framesMs: number[] = [];
  for (const move of moves) {
    for (let frame = 0; frame < 40; frame++) {
      const startMs = performance.now();
      plot.dispatchEvent(move());
      await new Promise(requestAnimationFrame);
      framesMs.push(performance.now() - startMs);
    }
  }
  return framesMs;
}
