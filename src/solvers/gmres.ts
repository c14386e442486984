// GMRES (Saad and Schultz, 1986), without restarts: the x in a Krylov space that brings A x nearest to b.

import { dot } from "../base/vectors.ts";

function addMultiple(to: Float64Array, times: number, vector: Float64Array): void {
  for (let at = 0; at < to.length; at++) to[at] += times * vector[at];
}

export const norm = (vector: Float64Array) => Math.sqrt(dot(vector, vector));

/** It stops when the residual is down to `tolerance` of b, or after `most` products with A. */
export function gmres(
  multiply: (x: Float64Array) => Float64Array,
  b: Float64Array,
  { tolerance, most }: { tolerance: number; most: number },
): Float64Array {
  const size = norm(b);
  const basis: Float64Array[] = [b.map((entry) => entry / size)];
  const columns: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];
  const target = [size];
  for (let k = 0; k < most && Math.abs(target[k]) > tolerance * size; k++) {
    const next = multiply(basis[k]);
    const column = basis.map((earlier) => {
      const overlap = dot(next, earlier);
      addMultiple(next, -overlap, earlier);
      return overlap;
    });
    for (const [at, [cos, sin]] of rotations.entries()) {
      [column[at], column[at + 1]] = [cos * column[at] + sin * column[at + 1], cos * column[at + 1] - sin * column[at]];
    }
    const rest = norm(next);
    const length = Math.sqrt(column[k] * column[k] + rest * rest);
    if (!(length > 0)) break;
    const [cos, sin] = [column[k] / length, rest / length];
    rotations.push([cos, sin]);
    columns.push(column.with(k, length));
    target.splice(k, 1, cos * target[k], -sin * target[k]);
    basis.push(next.map((entry) => entry / rest));
  }

  const x = new Float64Array(b.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const weight = target[k] / columns[k][k];
    for (let at = 0; at < k; at++) target[at] -= weight * columns[k][at];
    addMultiple(x, weight, basis[k]);
  }
  return x;
}
