import { expect } from 'vitest';
import type { SimRig } from '../support/sim-rig.ts';
import type { Chance } from './chance.ts';
import type { Fault } from './faults.ts';
import { eventually, type Site } from './site.ts';

/** About a minute of machine time. */
export const RUNOUT_CYCLES = 3500;

/** What really became of a specimen, by the machine and not by its board's count. */
export interface Ending {
  runId: string;
  outcome: 'fracture' | 'runout' | 'stopped';
  cycles: number;
  /** It broke while the board had no power, so a person had to say so. */
  byHand: boolean;
}

/** One rig and its operator, who holds the service's record against what the machine really did. */
export class Bench {
  readonly site: Site;
  readonly id: string;
  readonly rig: SimRig;
  readonly chance: Chance;
  readonly endings: Ending[] = [];
  startsAsked = 0;
  #runId: string | undefined;
  #boardWasBlind = false;
  #knownEvents = 0;

  constructor(site: Site, { id, rig }: Site['rigs'][number], chance: Chance) {
    this.site = site;
    this.id = id;
    this.rig = rig;
    this.chance = chance;
  }

  /** Resumes the specimen, or mounts the next. */
  async keepRunning(campaignId: string): Promise<void> {
    const { service } = this.site;
    const run = await this.#settledRun();
    if (run?.state === 'finished') await this.#takeOut(run);
    if (!this.#runId) {
      this.rig.setLife(this.chance.between(200, RUNOUT_CYCLES * 1.3));
      const specimen = { label: `${this.id} ${this.endings.length + 1}`, diameterMm: 6.4 };
      this.#runId = (await service.prepare(campaignId, { rigId: this.id, specimen })).id;
      this.#boardWasBlind = false;
    } else if (run.state === 'running') {
      return this.#markTimeline();
    }
    const { revision } = await service.run(this.#runId);
    const { status, body } = await service.send('POST', `/api/runs/${this.#runId}/start`, { revision });
    if (status === 200) {
      this.startsAsked++;
      return this.#markTimeline();
    }
    // A coasting specimen can end between the look and the click. Nothing else is a reason to refuse.
    expect(this.#hasEnded(), `${this.id}: ${JSON.stringify(body)}`).toBe(true);
    return this.keepRunning(campaignId);
  }

  /** Holds the record to every promise. Gives those faults that the timeline tells of. */
  async check(faults: Fault<never>[]): Promise<Fault<never>[]> {
    const after = `${this.id} after ${faults.map(({ name }) => name).join(' + ')}`;
    const state = faults.find(({ leaves }) => leaves)?.leaves ?? 'running';
    this.#boardWasBlind ||= state === 'interrupted';
    let told = [];
    let last = {};
    await eventually(async () => {
      const run = await this.site.service.run(this.#runId);
      const events = (await this.#events()).slice(this.#knownEvents);
      const isTold = (code) => events.some((event) => event.code === code && /^[A-Z].* .*\.$/s.test(event.message));
      told = faults.filter((fault) => fault.told.every(isTold));
      last = { state: run.state, timeline: events.map(({ code }) => code), truth: this.rig.truth() };
      // A specimen that has come to its own end is told of no later fault.
      return run.state === 'finished' || (run.state === state && told.length === faults.length);
    }, `${after} to be ${state}, with all on its timeline`).catch((error) => {
      throw new Error(`${error.message}: ${JSON.stringify(last)}`);
    });

    const run = await this.#settledRun();
    const truth = this.rig.truth();
    expect(truth.motorStarts, `motor starts of ${after}`).toBe(this.startsAsked);
    expect(run.cycles, `count of ${after}`).toBeLessThanOrEqual(truth.cycles);
    if (!this.#boardWasBlind) expect(run.uncertaintyCycles, `uncertainty of ${after}`).toBe(0);
    if (run.state === 'finished') expect(this.#hasEnded(), `${after} was ended as ${run.outcome}`).toBe(true);
    return told;
  }

  /** Ends the last specimen as it stands. */
  async close(): Promise<void> {
    const { service } = this.site;
    await this.#settledRun();
    await service.post(`/api/rigs/${this.id}/stop`);
    await eventually(() => this.rig.truth().speedRpm === 0, `${this.id} to stand still`);
    await service.runWhen(this.#runId, ({ state }) => state !== 'running');
    const run = await this.#settledRun();
    if (run.state !== 'finished') await service.command(run.id, 'finish', { outcome: 'stopped' });
    await this.#takeOut(await service.run(run.id));
    expect(this.rig.truth().motorStarts, `motor starts of ${this.id}`).toBe(this.startsAsked);
  }

  #hasEnded(): boolean {
    const { broken, cycles } = this.rig.truth();
    return broken || cycles >= RUNOUT_CYCLES;
  }

  /** The run, once its count or its stated uncertainty has reached what the machine had done when this was called. */
  async #settledRun() {
    const { service } = this.site;
    await eventually(async () => (await service.get(`/api/rigs/${this.id}`)).live, `a reading of ${this.id}`);
    await eventually(async () => (await service.get(`/api/rigs/${this.id}`)).connected, `contact with ${this.id}`);
    if (!this.#runId) return undefined;
    const { cycles, broken, phase } = this.rig.truth();
    const brokeUnseen = broken && phase !== 'fracture';
    const run = await eventually(async () => {
      const now = await service.run(this.#runId);
      const hasResult = now.state === 'finished' || !['fracture', 'runout'].includes(phase);
      return hasResult && now.cycles + now.uncertaintyCycles >= cycles && !(broken && now.state === 'running') && now;
    }, `${this.id} to account for ${cycles} cycles, in phase ${phase}`);
    if (!brokeUnseen || run.state === 'finished') return run;
    expect(this.#boardWasBlind, `${this.id} missed a fracture`).toBe(true);
    return service.command(run.id, 'finish', { outcome: 'fracture' });
  }

  async #takeOut(run): Promise<void> {
    const { cycles, broken, phase } = this.rig.truth();
    const outcome = broken ? 'fracture' : phase === 'runout' ? 'runout' : 'stopped';
    this.endings.push({ runId: run.id, outcome, cycles, byHand: broken && phase !== 'fracture' });
    this.#runId = undefined;
    if (this.endings.length % 3 !== 1) return;
    await this.site.service.command(run.id, 'corrections', { reason: 'Measured again', diameterMm: 6.39 });
  }

  async #markTimeline(): Promise<void> {
    await eventually(async () => {
      const { state } = await this.site.service.run(this.#runId);
      return state === 'running' || state === 'finished';
    }, `${this.id} to run`);
    this.#knownEvents = (await this.#events()).length;
  }

  async #events() {
    return (await this.site.service.get(`/api/runs/${this.#runId}/history`)).events;
  }
}
