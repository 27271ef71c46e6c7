import "./controls.css";

interface FileButtonProps {
  label: string;
  accept?: string;
  onOpen(file: File): void;
}

/** A real file input, drawn as a button. */
export function FileButton({ label, accept, onOpen }: FileButtonProps) {
  return (
    <label class="button file-button">
      {label}
      <input
        type="file"
        accept={accept}
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) onOpen(file);
          // Otherwise choosing the same file again, once mended, would not count as a change.
          input.value = "";
        }}
      />
    </label>
  );
}
