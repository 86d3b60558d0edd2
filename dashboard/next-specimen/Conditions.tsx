import type { NewRun, RigStatus } from '../../server/api/types.ts';
import { useStrings } from '../i18n/index.ts';
import { NameField } from '../preferences/NameField.tsx';
import { Choice, Disclosure, optionsOf, QuantityField } from '../ui/index.ts';

export type RunConditions = Required<Pick<NewRun, 'countFrom'>> & Pick<NewRun, 'eccentricityMm' | 'temperatureC'>;

interface ConditionsProps {
  rig: RigStatus;
  value: RunConditions;
  onChange(value: RunConditions): void;
}

export function Conditions({ rig, value, onChange }: ConditionsProps) {
  const { nextSpecimen: words, record } = useStrings();
  const optional = (name: 'eccentricityMm' | 'temperatureC') => ({
    name,
    value: value[name],
    onChange: (typed: number | null) => onChange({ ...value, [name]: typed ?? undefined }),
  });
  return (
    <Disclosure summary={words.conditions}>
      <div className="fields">
        <NameField label={record.operator} />
        <QuantityField
          label={record.eccentricity}
          hint={words.eccentricityHint}
          quantity="length"
          min={0}
          {...optional('eccentricityMm')}
        />
        <QuantityField label={record.temperature} quantity="temperature" {...optional('temperatureC')} />
      </div>
      {rig.capabilities.countsFromLoad && (
        <Choice
          label={record.countFrom}
          options={optionsOf(record.countsFrom)}
          value={value.countFrom}
          onChange={(countFrom) => onChange({ ...value, countFrom })}
        />
      )}
    </Disclosure>
  );
}
