// Engines round Math.exp and Math.log differently. These use + × ÷ and square roots alone, which all round alike.

/** (1 + z/64)^64, which is near e^z. It is 0 where that would be negligible. */
export function nearExp(z: number): number {
  if (z < -12) return 0;
  let power = 1 + z / 64;
  power *= power;
  power *= power;
  power *= power;
  power *= power;
  power *= power;
  return power * power;
}

/** The inverse of `nearExp`. */
export function nearLog(x: number): number {
  return 64 * (Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(x)))))) - 1);
}
