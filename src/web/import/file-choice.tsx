import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";

export function FileChoice({ name, onChoose }: { name?: string; onChoose: (file?: File) => void }) {
  return (
    <div class="row">
      <label class="button">
        <Icon name="upload" />
        {name ? "Choose another file" : "Or choose a file"}
        <input
          class="unseen"
          type="file"
          onChange={({ currentTarget }) => {
            onChoose(currentTarget.files?.[0]);
            // So that the same file can be chosen again once it has been put right.
            currentTarget.value = "";
          }}
        />
      </label>
      {name ? <strong>{name}</strong> : <span class="small muted">Excel or CSV. You can drop it here.</span>}
      {name && (
        <Button look="quiet compact" onClick={() => onChoose()}>
          Paste instead
        </Button>
      )}
    </div>
  );
}
