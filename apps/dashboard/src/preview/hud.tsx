import type { ReactNode } from 'react';

const HEART = 'M1 0h2v1h1V0h2v1h1v3H6v1H5v1H4v1H3V6H2V5H1V4H0V1h1z';
const FOOD = 'M1 0h3v1h1v3h1v1h1v1H6v1H5V6H4V5H2V4H1V3H0V1h1z';
const TEN = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const CARRIED = ['#6aa242', '#8d8d8d', '#b8945f'];

/** The hotbar and what is around it, to show how much room a display really has. */
export function Hud(): ReactNode {
  return (
    <svg className="game-hud" viewBox="0 0 384 216">
      <path d="M191.5 103.5h1v4h4v1h-4v4h-1v-4h-4v-1h4z" fill="#fffc" />
      <g transform="translate(101 177)">
        <g stroke="#000" strokeWidth="1.6" paintOrder="stroke">
          {TEN.map((i) => (
            <g key={i}>
              <path d={HEART} fill="#f21d1d" transform={`translate(${1 + i * 8} 1)`} />
              <path d={FOOD} fill="#b8703a" transform={`translate(${102 + i * 8} 1)`} />
            </g>
          ))}
        </g>
        <path d="M0 10h182v5H0z" fill="#111a12" />
        <path d="M1 11h68v3H1z" fill="#7fcc45" />
        <path d="M0 17h182v22H0z" fill="#0009" />
        {TEN.slice(1).map((i) => (
          <path
            key={i}
            d={`M${i * 20 - 18} 19h18v18h-18z`}
            fill="none"
            stroke="#8b8b8b"
            strokeWidth="2"
          />
        ))}
        {CARRIED.map((colour, i) => (
          <g key={colour} transform={`translate(${5 + i * 20} 21)`}>
            <path d="M6 0l6 3v8l-6 3-6-3V3z" fill={colour} />
            <path d="M0 3l6 3 6-3v8l-6 3-6-3z" fill="#0004" />
            <path d="M6 6l6-3v8l-6 3z" fill="#0004" />
          </g>
        ))}
        <path d="M1 18h20v20H1z" fill="none" stroke="#e8efe4" strokeWidth="2.5" />
      </g>
    </svg>
  );
}
