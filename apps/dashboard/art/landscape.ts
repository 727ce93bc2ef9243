import { growWorld, noise, WORLD_HEIGHT, WORLD_SIZE, type Block, type Vector } from './world.js';

const EYE: Vector = [WORLD_SIZE / 2 + 0.3, 19.4, 4.2];
const ZENITH: Vector = [104, 152, 246];
const HORIZON: Vector = [186, 210, 252];
const COLOURS: Record<Block, Vector> = {
  grass: [106, 162, 66],
  dirt: [134, 96, 67],
  sand: [219, 207, 160],
  water: [58, 104, 208],
  log: [104, 82, 50],
  leaves: [58, 122, 38],
};
/** The light on faces across x, y and z. */
const LIGHT: Vector = [0.62, 1, 0.8];

/** The view behind the preview, as rows of RGB. It is ray-traced so that no game asset is needed. */
export function paintLandscape(width: number, height: number): Uint8Array {
  const blockAt = growWorld();
  const pixels = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ray: Vector = [(x + 0.5 - width / 2) / height, (height / 2 - y - 0.5) / height, 0.8];
      pixels.set(trace(ray, blockAt), (y * width + x) * 3);
    }
  }
  return pixels;
}

/** Walks the grid from face to face until the ray meets a block. */
function trace(ray: Vector, blockAt: ReturnType<typeof growWorld>): Vector {
  const cell = EYE.map(Math.floor) as Vector;
  const next = ray.map((along, axis) => {
    const within = (EYE[axis] ?? 0) % 1;
    return (along > 0 ? 1 - within : within) / Math.abs(along);
  }) as Vector;

  for (;;) {
    const axis = next[0] < next[1] && next[0] < next[2] ? 0 : next[1] < next[2] ? 1 : 2;
    const distance = next[axis];
    cell[axis] += Math.sign(ray[axis]);
    next[axis] += 1 / Math.abs(ray[axis]);
    const [x, y, z] = cell;
    if (x < 0 || y < 0 || x >= WORLD_SIZE || y >= WORLD_HEIGHT || z >= WORLD_SIZE) return sky(ray);

    const block = blockAt(x, y, z);
    if (!block) continue;
    const texel = ray.map((along, i) => Math.floor(((EYE[i] ?? 0) + along * distance) * 16));
    const surface = texture(block, axis, texel.with(axis, cell[axis]) as Vector, distance);
    return mix(surface, HORIZON, Math.min(1, (distance / 125) ** 2.2));
  }
}

function texture(block: Block, axis: 0 | 1 | 2, [x, y, z]: Vector, distance: number): Vector {
  const isEarth = block === 'grass' && axis !== 1 && y % 16 < 12 + noise(x, z) * 2 - 1;
  // Far texels are smaller than a pixel, so their grain would only be noise.
  const grain =
    (block === 'leaves' ? 0.6 : block === 'water' ? 0.1 : 0.26) * Math.max(0, 1 - distance / 60);
  const light = LIGHT[axis] * (1 + grain * (Math.round(noise(x, y, z) * 3) / 3 - 0.5));
  return mix([0, 0, 0], COLOURS[isEarth ? 'dirt' : block], light);
}

function sky([x, y, z]: Vector): Vector {
  const clear = mix(HORIZON, ZENITH, Math.min(1, Math.max(0, y * 3)));
  if (y < 0.08) return clear;
  const [across, ahead] = [Math.floor((x / y) * 1.3), Math.floor((z / y) * 1.3)];
  // The sky overhead stays clear, since white text on a boss bar goes there.
  const isCloud = ahead > 3 && noise(across, ahead, 3) < 0.22;
  return isCloud ? mix(clear, [255, 255, 255], Math.min(0.7, y * 3)) : clear;
}

function mix(from: Vector, to: Vector, share: number): Vector {
  const between = (i: 0 | 1 | 2): number => Math.min(255, from[i] + (to[i] - from[i]) * share);
  return [between(0), between(1), between(2)];
}
