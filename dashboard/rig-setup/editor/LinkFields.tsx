import { useStrings } from '../../i18n/index.ts';
import { Checkbox, Disclosure, NumberField, optionsOf, Select, TextField } from '../../ui/index.ts';
import type { LinkDraft, LinkProps } from './draft.ts';

/** Ties a field to one key of the link. */
const binder =
  ({ link, onChange }: LinkProps) =>
  <Key extends keyof LinkDraft, Empty>(key: Key, empty: Empty) => ({
    name: `link.${key}`,
    value: link[key] ?? empty,
    onChange: (value: LinkDraft[Key]) => onChange({ [key]: value }),
  });

export function NativeFields(props: LinkProps) {
  const t = useStrings().rigSetup.native;
  const bind = binder(props);
  return (
    <>
      <div className="fields">
        <NumberField label={t.pulses} integer min={1} max={8} placeholder="1" {...bind('pulsesPerTurn', null)} />
        <NumberField
          label={t.hostLost}
          hint={t.hostLostHint}
          unit="s"
          integer
          min={3}
          {...bind('stopWithoutHostSeconds', null)}
        />
        <NumberField
          label={t.fullSetpoint}
          hint={t.fullSetpointHint}
          unit="rpm"
          integer
          positive
          {...bind('fullSetpointRpm', null)}
        />
      </div>
      <Checkbox label={t.startButton} {...bind('startButton', true)} />
      <Checkbox label={t.fractureSwitch} {...bind('fractureSwitch', true)} />
    </>
  );
}

export function ReaderFields(props: LinkProps) {
  const t = useStrings().rigSetup.reader;
  const bind = binder(props);
  const { link, onChange } = props;
  const isFinalOnly = link.prints === 'final-count';
  return (
    <>
      <div className="fields">
        <TextField label={t.cycles} hint={t.cyclesHint} required maxLength={500} {...bind('cycles', '')} />
        {!isFinalOnly && (
          <TextField label={t.fracture} hint={t.fractureHint} maxLength={500} {...bind('fracture', '')} />
        )}
        <NumberField label={t.bits} hint={t.bitsHint} integer min={8} max={53} {...bind('counterBits', null)} />
      </div>
      {(link.speed || link.load) && (
        <div className="fields">
          {link.speed && (
            <NumberField label={t.speedScale} hint={t.speedScaleHint} positive required {...bind('speedScale', null)} />
          )}
          {link.load && (
            <NumberField label={t.loadScale} hint={t.loadScaleHint} positive required {...bind('loadScale', null)} />
          )}
        </div>
      )}
      <Checkbox
        label={t.finalOnly}
        value={isFinalOnly}
        onChange={(isOn) =>
          onChange(isOn ? { prints: 'final-count', fracture: null } : { prints: null, counterCarriesOn: null })
        }
      />
      {isFinalOnly && <Checkbox label={t.carriesOn} {...bind('counterCarriesOn', false)} />}
      <Disclosure summary={t.more}>
        <div className="fields">
          <TextField label={t.start} {...bind('start', '')} />
          <TextField label={t.stop} hint={t.stopHint} required={Boolean(link.start)} {...bind('stop', '')} />
          <Select<keyof typeof t.lineEnds>
            label={t.lineEnd}
            options={optionsOf(t.lineEnds)}
            {...bind('lineEnd', 'lf' as const)}
          />
          <TextField label={t.speed} maxLength={500} {...bind('speed', '')} />
          <TextField label={t.load} maxLength={500} {...bind('load', '')} />
          <NumberField label={t.scale} positive placeholder="1" {...bind('cyclesScale', null)} />
          <NumberField label={t.stall} unit="s" min={0.5} placeholder="10" {...bind('stallSeconds', null)} />
        </div>
      </Disclosure>
    </>
  );
}

export function ManualFields(props: LinkProps) {
  const t = useStrings().rigSetup.reader;
  const bind = binder(props);
  return (
    <div className="fields">
      <NumberField label={t.scale} positive placeholder="1" {...bind('cyclesScale', null)} />
      <NumberField label={t.digits} hint={t.digitsHint} integer min={3} max={12} {...bind('counterDigits', null)} />
    </div>
  );
}
