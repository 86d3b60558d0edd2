import { describe, expect, it, onTestFailed, onTestFinished } from 'vitest';
import { rotabend } from '../support/cli.ts';
import { hasTools } from '../support/tools.ts';
import { audit } from './audit.ts';
import { Bench, RUNOUT_CYCLES } from './bench.ts';
import { chanceOf } from './chance.ts';
import { DEATHS, type Fault, HOST_FAULTS, INFLUX_FAULTS, RIG_FAULTS, UNWATCHED_FAULTS } from './faults.ts';
import { eventually, type Site, startSite } from './site.ts';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const { rigs, leastFaults, mostRounds } =
  import.meta.env.MODE === 'full-faults'
    ? { rigs: 10, leastFaults: 500, mostRounds: 100 }
    : { rigs: 4, leastFaults: 40, mostRounds: 30 };

const ALL_FAULTS = [...RIG_FAULTS, ...UNWATCHED_FAULTS, ...DEATHS, ...HOST_FAULTS, ...INFLUX_FAULTS];

/** Gives the way to play a round: a fault on every rig, while the computer and InfluxDB have their own. */
function roundsAt(site: Site, benches: Bench[]) {
  const chance = chanceOf(SEED, 'site');
  const [rigFault, unwatchedFault, death, hostFault, influxFault] = [
    RIG_FAULTS,
    UNWATCHED_FAULTS,
    DEATHS,
    HOST_FAULTS,
    INFLUX_FAULTS,
  ].map((faults) => chance.deck<Fault<never>>(faults));

  return async (round: number) => {
    const serviceDies = round % 4 === 0;
    const shared = serviceDies ? [death()] : [hostFault(), influxFault()];
    const own = benches.map(() => (serviceDies ? unwatchedFault() : rigFault()));
    async function strike(fault: Fault<never>, victim: Site | Bench, index: number) {
      const moment = chanceOf(SEED, `${round} ${fault.name} ${index}`);
      await moment.pause(0, 1500);
      await fault.inflict(victim, moment);
    }
    const strikeSite = () => Promise.all(shared.map((fault, index) => strike(fault, site, index)));
    const strikeRigs = () => Promise.all(benches.map((bench, index) => strike(own[index], bench, index)));
    if (serviceDies) for (const step of [strikeSite, strikeRigs, site.startService]) await step();
    else await Promise.all([strikeSite(), strikeRigs()]);

    await eventually(async () => (await site.health()).influx.state === 'ok', 'InfluxDB to be back');
    const told = await Promise.all(benches.map((bench, index) => bench.check([own[index], ...shared])));
    return [
      ...own.map((fault, index) => ({ name: fault.name, told: told[index].includes(fault) })),
      ...shared.map((fault) => ({ name: fault.name, told: told.flat().includes(fault) })),
    ];
  };
}

describe.runIf(hasTools('socat', 'influxd', 'prlimit'))(`faults, from seed ${SEED}`, () => {
  it('lose no result, miscount nothing, end no run and start no motor', { timeout: mostRounds * 20_000 }, async () => {
    const site = await startSite(rigs);
    onTestFinished(() => site.close());
    onTestFailed(() => console.error(site.service?.output().slice(-8000)));
    await site.startService();
    const campaign = await site.service.campaign({ runoutCycles: RUNOUT_CYCLES });
    const benches = site.rigs.map((rig) => new Bench(site, rig, chanceOf(SEED, rig.id)));
    const keepRunning = () => Promise.all(benches.map((bench) => bench.keepRunning(campaign.id)));
    await eventually(async () => (await site.health()).influx.state === 'ok', 'InfluxDB');

    // Only a fault that reached a timeline counts. The others came after their specimen's end.
    const byKind = Object.fromEntries(ALL_FAULTS.map(({ name }) => [name, 0]));
    const totals = { faults: 0, afterTheEnd: 0, rounds: 0 };
    const playRound = roundsAt(site, benches);
    while (totals.faults < leastFaults || Object.values(byKind).includes(0)) {
      expect(++totals.rounds, `rounds, with ${JSON.stringify(byKind)}`).toBeLessThanOrEqual(mostRounds);
      await keepRunning();
      for (const { name, told } of await playRound(totals.rounds)) {
        totals[told ? 'faults' : 'afterTheEnd']++;
        if (told) byKind[name]++;
      }
    }

    const second = await rotabend(['serve', '--port', '0', '--data', site.dataFolder]);
    expect([second.status, second.stderr]).toEqual([1, expect.stringContaining('already using')]);
    await keepRunning();
    await site.service.stop('SIGINT');
    expect(site.service.output()).toContain('KEEPS RUNNING');
    await site.startService();

    await Promise.all(benches.map((bench) => bench.close()));
    await eventually(async () => {
      const { pending, rejected } = (await site.health()).influx;
      return pending + rejected === 0;
    }, 'InfluxDB to have everything');
    const endings = benches.flatMap((bench) => bench.endings);
    const motorStarts = benches.reduce((sum, bench) => sum + bench.startsAsked, 0);
    console.log({ ...totals, motorStarts, ...(await audit(site, campaign.id, endings)), byKind });
  });
});
