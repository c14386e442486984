import { type UnzipDecoderConstructor, UnzipInflate } from "fflate";

/** What unpacks a part. It may stop short of the part's end, once it has given more than `mostBytes`. */
export const inflaterFor: (mostBytes: number) => UnzipDecoderConstructor = () => UnzipInflate;
