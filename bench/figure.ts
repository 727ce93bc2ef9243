/** One measured figure beside its baseline. The target is on their ratio. */
export interface Figure {
  work: string;
  unit: string;
  ours: number;
  baseline: number;
  atMost?: number;
  atLeast?: number;
  note?: string;
}

export function holds({ ours, baseline, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return ours / baseline <= atMost && ours / baseline >= atLeast;
}

export function describe(figure: Figure): string {
  const { work, unit, ours, baseline, atMost, atLeast, note } = figure;
  const shown = (value: number): string =>
    value.toLocaleString('en', { maximumSignificantDigits: 3 });
  const target = atMost === undefined ? `≥ ${atLeast}×` : `≤ ${atMost}×`;
  const result = `${shown(ours)} against ${shown(baseline)} ${unit}: ${shown(ours / baseline)}× (target ${target})`;
  return `${holds(figure) ? 'met   ' : 'MISSED'} ${work}: ${result}${note ? `; ${note}` : ''}`;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]!;
}

export const median = (values: number[]): number => percentile(values, 0.5);
