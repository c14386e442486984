import type { Supervision } from "../../../api/supervisors.ts";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";

const REFRESH_SECONDS = 10;

export function useSupervision() {
  const { path, round } = useRound();
  return useLoad(() => get<Supervision>(`${path}/supervisors`), [path, round.revision], REFRESH_SECONDS);
}
