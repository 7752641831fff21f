import type { Services } from '../../services';

export function registerRuns(services: Services): void {
  services.log.trace('Runs registered');
}
