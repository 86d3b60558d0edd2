import type { DraftFieldsProps } from '../campaigns/draft.ts';
import { QuantityField, TextField } from '../ui/index.ts';

export function MaterialFields({ draft: { material }, onChange }: DraftFieldsProps) {
  return (
    <div className="fields">
      <TextField
        label="Material"
        name="material.name"
        required
        value={material.name}
        onChange={(name) => onChange({ material: { ...material, name } })}
      />
      <QuantityField
        label="Tensile strength"
        name="material.ultimateMPa"
        quantity="stress"
        required
        positive
        value={material.ultimateMPa}
        onChange={(ultimateMPa) => onChange({ material: { ...material, ultimateMPa } })}
      />
    </div>
  );
}
