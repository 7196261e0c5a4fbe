// Moves `Date`, which goes on ticking. As a preload it does so in a server and in each of its threads.
function shiftClock(shiftMs) {
  const RealDate = globalThis.Date;
  const now = () => RealDate.now() + shiftMs;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    get: (target, name) => (name === 'now' ? now : target[name]),
  });
  return () => void (globalThis.Date = RealDate);
}

if (process.env.TEST_CLOCK_SHIFT_MS) shiftClock(Number(process.env.TEST_CLOCK_SHIFT_MS));

module.exports = { shiftClock };
