import type { Command } from 'commander';

export function addPredictCommand(_program: Command): void {}
