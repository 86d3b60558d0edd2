import type { Command } from 'commander';

export function addPortsCommand(_program: Command): void {}
