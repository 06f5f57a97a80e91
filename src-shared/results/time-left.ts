/** "12 s left", from the pace so far; empty until that pace means something. */
export function describeTimeLeft(elapsedS: number, fraction: number): string {
  if (elapsedS < 0.5 || fraction <= 0) return '';
  const leftS = Math.max(1, Math.round((elapsedS * (1 - fraction)) / fraction));
  if (leftS < 90) return `${leftS} s left`;
  const leftMin = Math.round(leftS / 60);
  return leftMin < 90 ? `${leftMin} min left` : `${Math.floor(leftMin / 60)} h ${leftMin % 60} min left`;
}
