import type { Deadline, DeadlineInput } from "../../../api/rounds.ts";
import { type Filled, Input, Select } from "../../parts/form.tsx";
import { OWN_TIME_ZONE } from "../../ui/time.ts";

export function readDeadline({ text }: Filled): DeadlineInput | null {
  return text("deadline") ? { local: text("deadline"), timeZone: text("timeZone") } : null;
}

export function DeadlineFields({ deadline }: { deadline: Deadline | null }) {
  const zone = deadline?.timeZone ?? OWN_TIME_ZONE;
  const zones = [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC", zone])].sort();
  return (
    <div class="columns">
      <Input
        label="Deadline"
        name="deadline"
        type="datetime-local"
        initial={deadline?.local}
        hint="Leave it blank to close the round by hand."
      />
      <Select
        label="Time zone"
        name="timeZone"
        initial={zone}
        options={zones.map((name) => [name, name.replaceAll("_", " ")])}
      />
    </div>
  );
}
