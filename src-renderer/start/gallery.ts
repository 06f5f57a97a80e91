/** By heading, and then by file name in resources/examples, in the order in which they are shown. */
export const SUMMARIES: Record<string, Record<string, string>> = {
  'The model': {
    'steered-beam': 'A 7 m panel turns a 3 GHz wave. Follow the beam out to four Fraunhofer distances.',
    mirror: 'The same panel as a plain metal plate: the case that every model must get right.',
    focusing: 'Ten times the incident field at the focus, and a power audit that objects.',
  },
  'Real panels': {
    'one-bit-board': 'Two lossy states on a 16 × 16 board, optimised for one user. Export its hex string.',
    'varactor-panel': "Eight bias voltages from Touchstone files, with the bandwidth and the beam's squint.",
    'indoor-link': 'An antenna file, noise and an interferer. Sweeps show what size and bits buy.',
    eavesdropper: 'One user is served, and another in the first side lobe gets a null.',
    'split-beam': 'Three users at different ranges get the same power.',
    window: 'One panel focuses indoors, and reflects to the terrace.',
    absorber: 'A lossy panel reflects 17 dB less than the plate beside it.',
    'polarization-converter': 'A vertical wave leaves right-handed. Four receivers tell the difference.',
    'ceiling-panel': 'Four phase states at 5.8 GHz serve a desk, with a link budget for two receivers.',
    'two-beams': 'One panel serves two users, with dissipation, parasitic reflection and diffuse scattering.',
  },
  'Streets and rooms': {
    'street-crossing': 'A panel on a façade lights a side street at 3.5 GHz. See the coverage that it adds.',
    corridor: 'A panel carries 28 GHz round the corner of an L-shaped corridor.',
    'rough-wall': 'One rough wall, and its cluster of scattered rays in delay and in angle.',
  },
};
