export type Vector = [number, number, number];
export type Block = 'grass' | 'dirt' | 'sand' | 'water' | 'log' | 'leaves';

export const WORLD_SIZE = 160;
export const WORLD_HEIGHT = 40;
const SEA_LEVEL = 8;

/** A repeatable number from 0 to 1 for each point. */
export function noise(x: number, y: number, z = 0): number {
  let hash = Math.imul(x, 374761393) ^ Math.imul(y, 668265263) ^ Math.imul(z, 1274126177);
  hash = Math.imul(hash ^ (hash >>> 13), 1103515245);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** A river valley with woods, seen from the middle of its near edge. */
export function growWorld(): (x: number, y: number, z: number) => Block | undefined {
  const blocks = Array<Block | undefined>(WORLD_SIZE * WORLD_SIZE * WORLD_HEIGHT).fill(undefined);
  const place = (x: number, y: number, z: number): number => (y * WORLD_SIZE + z) * WORLD_SIZE + x;
  const put = (x: number, y: number, z: number, block: Block): void => {
    blocks[place(x, y, z)] = block;
  };

  for (let x = 2; x < WORLD_SIZE - 2; x++) {
    for (let z = 2; z < WORLD_SIZE - 2; z++) {
      const ground = groundAt(x, z);
      const isShore = ground <= SEA_LEVEL;
      for (let y = 0; y <= Math.max(ground, SEA_LEVEL); y++) {
        put(x, y, z, y > ground ? 'water' : isShore ? 'sand' : y === ground ? 'grass' : 'dirt');
      }
      const standsInView = z < 24 || (z < 50 && Math.abs(x - WORLD_SIZE / 2) < 12);
      if (!isShore && !standsInView && noise(x, z, 7) < 0.012) plantTree([x, ground, z], put);
    }
  }
  return (x, y, z) => blocks[place(x, y, z)];
}

function groundAt(x: number, z: number): number {
  const river = WORLD_SIZE / 2 + 9 + 10 * Math.sin(z / 15 + 1.2);
  const bank = Math.min(1, Math.abs(x - river) / 22);
  const hills = 2.2 * Math.sin(x / 7 + z / 11) * Math.sin(z / 8) + 9 * Math.max(0, z / 60 - 0.7);
  const knoll = 4 * Math.exp(-((x - WORLD_SIZE / 2 + 3) ** 2 + (z - 6) ** 2) / 170);
  return Math.round(SEA_LEVEL - 2 + bank * (7 + hills) + knoll);
}

function plantTree([x, ground, z]: Vector, put: (...args: [...Vector, Block]) => void): void {
  for (let up = 3; up <= 6; up++) {
    const reach = up < 5 ? 2 : 1;
    for (let dx = -reach; dx <= reach; dx++) {
      for (let dz = -reach; dz <= reach; dz++) {
        const isCorner = Math.abs(dx * dz) === reach * reach;
        if (!isCorner || up % 2 === 1) put(x + dx, ground + up, z + dz, 'leaves');
      }
    }
  }
  for (let up = 1; up <= 4; up++) put(x, ground + up, z, 'log');
}
