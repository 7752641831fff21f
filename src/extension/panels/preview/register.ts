import { showPreview } from '../../commands/showPreview';
import type { Services } from '../../services';
import { Previews } from './previews';

export function registerPreview(services: Services): void {
  const previews = new Previews(services);
  services.registerCommand('eventHall.showPreview', showPreview.bind(undefined, previews));
  // Loaded at first use, to keep the drawing code out of activation.
  services.registerCommand('eventHall.compare', async (...args: []) =>
    (await import('../../commands/compare')).compare(services, previews, ...args),
  );
  services.registerCommand('eventHall.export', async (...args: []) =>
    (await import('../../commands/export')).exportLayout(services, previews, ...args),
  );
}
