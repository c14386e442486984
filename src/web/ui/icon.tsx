const PATHS = {
  back: "M19 12H5m6-6-6 6 6 6",
  check: "m5 12.5 4.5 4.5L19 7.5",
  clock: "M12 7v5l3 2m6-2a9 9 0 1 1-18 0 9 9 0 0 1 18 0",
  close: "m6 6 12 12M18 6 6 18",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  down: "m6 9 6 6 6-6",
  download: "M12 4v11m-5-5 5 5 5-5M5 20h14",
  exit: "M10 4H5v16h5m5-12 4 4-4 4m4-4H10",
  forward: "M5 12h14m-6-6 6 6-6 6",
  grip: "M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01",
  info: "M12 11v5m0-8h.01M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",
  list: "M5 7h14M5 12h10M5 17h5",
  person: "M5 20a7 7 0 0 1 14 0M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8",
  plus: "M12 5v14M5 12h14",
  rise: "M12 19V5m-6 6 6-6 6 6",
  search: "m20 20-4.5-4.5M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0",
  seat: "M7 12V4h10v8M5 12h14v4H5zm2 4v4m10-4v4",
  shield: "M12 3 5 6v6c0 4 3 7.5 7 9 4-1.5 7-5 7-9V6zm-3 9 2 2 4-4",
  star: "m12 3.5 2.6 5.5 5.9.8-4.3 4.2 1 6-5.2-2.9L6.8 20l1-6L3.5 9.8 9.4 9z",
  up: "m6 15 6-6 6 6",
  upload: "M12 16V5m-5 5 5-5 5 5M5 20h14",
  warning: "M12 10v4m0 3h.01M12 3.5 2.5 20h19z",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
