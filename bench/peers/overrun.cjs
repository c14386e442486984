// Preloaded with `node -r`: writes to descriptor 3 how many seconds after its time limit the command ended.
const { timeout } = AbortSignal;
let limitAt;
AbortSignal.timeout = (milliseconds) => {
  limitAt ??= performance.now() + milliseconds;
  return timeout.call(AbortSignal, milliseconds);
};
process.on("exit", () => require("node:fs").writeSync(3, String((performance.now() - limitAt) / 1000)));
