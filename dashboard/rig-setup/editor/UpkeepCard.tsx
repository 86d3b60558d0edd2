import { useStrings } from '../../i18n/index.ts';
import { Card, Checkbox, Disclosure, NumberField, optionsOf, QuantityField, Select } from '../../ui/index.ts';
import type { Draft, DraftProps } from './draft.ts';

type Section = 'serviceEvery' | 'bearings' | 'uncertainty';

export function UpkeepCard({ draft, onChange }: DraftProps) {
  const { rigSetup, common } = useStrings();
  const t = rigSetup.upkeep;
  const bind = <Name extends Section, Key extends keyof NonNullable<Draft[Name]> & string>(
    section: Name,
    key: Key,
  ) => ({
    name: `${section}.${key}`,
    value: (draft[section] as NonNullable<Draft[Name]> | undefined)?.[key],
    onChange: (value: unknown) => onChange({ [section]: { ...draft[section], [key]: value } }),
  });
  return (
    <Card title={t.title}>
      <Checkbox
        label={t.requireCommissioning}
        value={draft.requireCommissioning ?? false}
        onChange={(requireCommissioning) => onChange({ requireCommissioning })}
      />
      <Disclosure summary={t.service}>
        <div className="fields">
          <NumberField label={t.everyHours} unit="h" positive {...bind('serviceEvery', 'hours')} />
          <NumberField label={t.everyTurns} integer positive {...bind('serviceEvery', 'turns')} />
          <QuantityField
            label={t.rating}
            hint={t.ratingHint}
            quantity="force"
            positive
            {...bind('bearings', 'dynamicRatingN')}
          />
          <Select
            label={t.kind}
            options={optionsOf(t.kinds)}
            {...bind('bearings', 'kind')}
            value={draft.bearings?.kind ?? 'ball'}
          />
          <NumberField
            label={t.factor}
            hint={t.factorHint}
            positive
            placeholder="1"
            {...bind('bearings', 'loadFactor')}
          />
        </div>
      </Disclosure>
      <Disclosure summary={t.uncertainty}>
        <p className="muted">{t.uncertaintyHint}</p>
        <div className="fields">
          <QuantityField label={common.diameter} quantity="length" min={0} {...bind('uncertainty', 'diameterMm')} />
          <QuantityField label={t.armLength} quantity="length" min={0} {...bind('uncertainty', 'armMm')} />
          <NumberField label={common.load} unit="%" min={0} {...bind('uncertainty', 'loadPercent')} />
        </div>
      </Disclosure>
    </Card>
  );
}
