import type { ServiceEvent } from '../../src-shared/api/bridge.ts';
import type { Arguments, Delivery } from '../../src-shared/api/methods.ts';

export const EXPORT_FORMATS = {
  csv: { label: 'CSV table', mediaType: 'text/csv; charset=utf-8' },
  geojson: { label: 'GeoJSON map', mediaType: 'application/geo+json' },
  json: { label: 'Scenario JSON', mediaType: 'application/json' },
  mat: { label: 'MATLAB file', mediaType: 'application/octet-stream' },
  npy: { label: 'NumPy array', mediaType: 'application/octet-stream' },
  pdf: { label: 'PDF report', mediaType: 'application/pdf' },
  png: { label: 'PNG picture', mediaType: 'image/png' },
  svg: { label: 'SVG picture', mediaType: 'image/svg+xml' },
  txt: { label: 'Text', mediaType: 'text/plain; charset=utf-8' },
  zip: { label: 'ZIP archive', mediaType: 'application/zip' },
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export interface ExportFile {
  /** A suggestion that is safe on every system, with its extension. */
  name: string;
  format: ExportFormat;
  /** Made as they are read, and only once. */
  pieces: Iterable<Uint8Array>;
}

/** All that the service needs of whatever carries it. */
export interface Host {
  emit(event: ServiceEvent): void;
  /** `folder` is where a dialog should start. */
  deliver(file: ExportFile, folder: string): Promise<Delivery>;
  /** Absent where the renderer draws the dialog itself. */
  choosePath?(purpose: Arguments<'choosePath'>['purpose'], suggestedPath: string): Promise<string | null>;
  quit(): void;
}
