// Preloaded with `node -r`: writes to descriptor 3 how many seconds after its time limit the command began to write JSON.
const { timeout } = AbortSignal;
const { stringify } = JSON;
let limitAt;
AbortSignal.timeout = (milliseconds) => {
  limitAt ??= performance.now() + milliseconds;
  return timeout.call(AbortSignal, milliseconds);
};
// Only a result is indented.
JSON.stringify = (value, replacer, indent) => {
  if (indent) require("node:fs").writeSync(3, String((performance.now() - limitAt) / 1000));
  return stringify(value, replacer, indent);
};
