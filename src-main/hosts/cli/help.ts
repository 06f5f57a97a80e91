// What follows each command's options in its help.

import { installedFile } from '../../installation.ts';

export const RUN_HELP = `
Writes into DIR:
  ID.csv        each study's table
  ID.png        its picture, where it has one
  surface-N.*   pictures of a surface's states and of its cells' settings
  *.antenna.*   pictures of the cuts of each antenna file
  summary.json  headline figures, the power audit and the warnings
  report.pdf    with --pdf: the scene, the inputs and the results, for a reader

Methods:
  direct        the sum over all cells in SIMD, within 1e-4 of the largest field
  reference     the same sum in plain float64: far slower, for checking
  fast          for many cells and points: within --tolerance, and checks itself
  auto          the quicker of direct and fast

Exit status: 0 done, 2 bad input, 1 anything else.

Examples:
  reradia run panel.json --out results
  reradia run panel.json --out check --study probe --method reference
  reradia run site.reradia --scenario "Two beams" --out results --pdf

Scenarios to start from are in ${installedFile('resources/examples')}`;

export const CELLS_HELP = `
Row 0 is the top and column 0 the left, seen from the front. A .txt file holds
the hex string that an OpenSourceRIS board takes.

Examples:
  reradia cells board.json --out pattern.txt
  reradia cells site.reradia --surface window --side back --values complex --out window.npy`;

export const CHANNEL_HELP = `
A receiver takes in |Σ channel × Γ + fixed|² watts, with Γ each cell's setting.

Example:
  reradia channel board.json --out channel.mat`;

export const IMPORT_HELP = `
A name that the project already has is numbered. Nothing in it is replaced.

Example:
  reradia import panel.json --into site.reradia`;

export const SERVE_HELP = `
It listens on 127.0.0.1 only. The address that it prints holds a token, which is
new at each start: whoever has it can read and write your files.

On a compute server:
  server$  reradia serve --port 8400 --no-open
  laptop$  ssh -N -L 8400:127.0.0.1:8400 server
and open the printed address on the laptop.`;
