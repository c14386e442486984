import type { Project, ProposalInput } from "../../api/supervisors.ts";
import { tagKey, tagKeys } from "../../problem/tags.ts";
import { FormDialog } from "../parts/dialog.tsx";
import { type Filled, Input, TextArea } from "../parts/form.tsx";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";

/** What the dialog opens with. */
export type Editing = Partial<Project> & Pick<ProposalInput, "item" | "replaces">;

interface ProjectDialogProps {
  editing: Editing;
  /** Those that people have. */
  tags: readonly string[];
  onSend: (input: ProposalInput) => Promise<unknown>;
  onClose: () => void;
}

export function ProjectDialog({ editing, tags, onSend, onClose }: ProjectDialogProps) {
  const { item, replaces, label, description, capacity = 1, openTo = [] } = editing;
  const choices = [...new Map([...tags, ...openTo].map((tag) => [tagKey(tag), tag]))];
  useLeaveWarning(true);
  const send = ({ text, number, all }: Filled) =>
    onSend({
      item,
      replaces,
      label: text("label"),
      description: text("description"),
      capacity: number("capacity") ?? 1,
      openTo: all("openTo"),
    });
  return (
    <FormDialog
      title={item ? "Propose a change" : "Propose a project"}
      action="Send to the coordinator"
      onSubmit={send}
      onClose={onClose}
    >
      <Input label="Title" name="label" initial={label} required />
      <TextArea
        label="Description"
        name="description"
        initial={description}
        hint="Students read this as they choose."
      />
      <Input
        label="Places"
        name="capacity"
        type="number"
        min={item ? 0 : 1}
        initial={capacity}
        hint={item && "0 takes it off the offer."}
        required
      />
      {choices.length > 0 && (
        <fieldset class="stack tight">
          <legend>Open only to</legend>
          <p class="small muted">With none ticked, it is open to all.</p>
          {choices.map(([key, tag]) => (
            <label key={key} class="tick">
              <input type="checkbox" name="openTo" value={tag} defaultChecked={tagKeys(openTo).includes(key)} />
              {tag}
            </label>
          ))}
        </fieldset>
      )}
    </FormDialog>
  );
}
