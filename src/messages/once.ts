/** Puts off what is slow to make, such as Intl's formatters, until it is first needed. */
export function once<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => (made ??= make());
}
