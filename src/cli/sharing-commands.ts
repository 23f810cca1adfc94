import type { Command } from 'commander';

export function addSharingCommands(_pack: Command): void {}
