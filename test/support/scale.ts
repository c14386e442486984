const SCALE = Number(process.env.KEENER_TEST_SCALE ?? 1);

/** The scale of .ci/run. */
export const FULL_SCALE = 10;
export const atFullScale = SCALE >= FULL_SCALE;

/** The size of a seeded sweep. */
export const scaled = (count) => Math.ceil(count * SCALE);

/** Options for a long test that has no smaller size, such as a walk through the pages or an exhaustive count. */
export const LONG = { skip: !atFullScale };
