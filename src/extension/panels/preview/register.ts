import type { Services } from '../../services';

export function registerPreview(services: Services): void {
  services.log.trace('Layout preview registered.');
}
