import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  influx: {
    states: {
      off: 'Off',
      connecting: 'Connecting',
      ok: 'Taking data',
      down: 'Not answering',
      refused: 'Refusing data',
    },
    offHint:
      'Everything is kept on this computer. Start the service with --influx http://HOST:8086/DATABASE to copy it to InfluxDB too, the history included.',
    address: 'Database',
    pending: 'Points waiting',
    rejected: 'Points rejected',
    nothingLost: 'Everything waits on this computer, and is sent when this is put right.',
    rejectedHint: 'InfluxDB would not take these. They are safe on this computer: put the cause right, then retry.',
    specimen: 'Specimen',
    deletedRun: 'A deleted run',
    what: 'What',
    kinds: { result: 'Result', samples: 'Telemetry', removal: 'Removal' },
    points: 'Points',
    answer: "InfluxDB's answer",
    retry: 'Retry rejected points',
    resend: 'Send everything again',
    resendWarning: 'For a database that has lost data. Nothing is doubled, but a long history takes a while.',
  },
  webhook: {
    title: 'Webhook',
    hint: 'Tells a phone or a chat when a run ends or a rig faults, with no browser open.',
    add: 'Set a webhook',
    change: 'Change',
    remove: 'Remove',
    removeWarning: 'Nothing more is sent, and alerts that are waiting are dropped.',
    format: 'Format',
    formats: { ntfy: 'ntfy', slack: 'Slack', json: 'Plain JSON' },
    address: 'Address',
    addressHints: {
      ntfy: "The topic's full address. Only its host is shown again.",
      slack: "The incoming webhook's address. Only its host is shown again.",
      json: 'Where to post. Only its host is shown again.',
    },
    keepHint: 'Leave it empty to keep the saved one.',
    token: 'Access token',
    tokenHint: 'Only if the receiver asks for one.',
    simulated: 'Also tell of simulated runs',
    sendsTo: 'Sends to',
    simulatedRuns: 'Simulated runs',
    told: 'Included',
    notTold: 'Left out',
    waiting: (count: number) => `Alerts waiting to be tried again: ${count}`,
    test: 'Send a test',
    delivered: 'The test was delivered.',
  },
};

export const notices: Partial<NoticeTexts> = {};
