import type { Color } from '../color.js';

const RAINBOW = 'e50000 ff8d00 ffee00 028121 004cff 770088';
const PROGRESS = `ffffff ffafc7 73d7ee 613915 000000 ${RAINBOW}`;
const INTERSEX = 'ffd800 7902aa ffd800';

const STRIPES = {
  pride: RAINBOW,
  progress: PROGRESS,
  intersex: INTERSEX,
  'intersex inclusive': `${INTERSEX} ${PROGRESS}`,
  ace: '000000 a4a4a4 ffffff 810081',
  agender: '000000 bababa ffffff baf484 ffffff bababa 000000',
  aro: '3ba740 a8d47a ffffff ababab 000000',
  baker: 'cd66ff ff6599 fe0000 fe9900 ffff01 009900 0099cb 350099 990099',
  bi: 'd60270 9b4f96 0038a8',
  bigender: 'c479a0 eca6cb d5c7e8 ffffff d5c7e8 9ac7e8 6c83cf',
  demigender: '7f7f7f c3c3c3 fbff74 ffffff fbff74 c3c3c3 7f7f7f',
  demisexual: '000000 ffffff 6e0071 d3d3d3',
  femboy: 'd260a5 e4afcd fefefe 57cef8 fefefe e4afcd d260a5',
  gay: '078e70 26ceaa 98e8c1 ffffff 7bade2 5049cb 3d1a78',
  genderfluid: 'fe76a2 ffffff bf12d7 000000 303cbe',
  genderqueer: 'b57fdd ffffff 49821e',
  lesbian: 'd62800 ff9b56 ffffff d462a6 a40062',
  nb: 'fcf431 fcfcfc 9d59d2 282828',
  pan: 'ff1c8d ffd700 1ab3ff',
  philly: '000000 784f17 fe0000 fd8c00 ffe500 119f0b 0644b3 c22edc',
  queer: '000000 9ad9ea 00a3e8 b5e51d ffffff ffc90d fc6667 feaec9 000000',
  trans: '5bcffb f5abb9 ffffff f5abb9 5bcffb',
};

/** The stripes of each flag that `<pride>` knows. */
export const PRIDE_FLAGS: ReadonlyMap<string, Color[]> = new Map(
  Object.entries(STRIPES).map(([flag, stripes]) => [
    flag,
    stripes.split(' ').map((hex): Color => `#${hex}`),
  ]),
);
