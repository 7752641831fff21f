import { compare } from '../../commands/compare';
import { exportLayout } from '../../commands/export';
import { showPreview } from '../../commands/showPreview';
import type { Services } from '../../services';
import { Previews } from './previews';

export function registerPreview(services: Services): void {
  const previews = new Previews(services);
  services.registerCommand('eventHall.showPreview', showPreview.bind(undefined, previews));
  services.registerCommand('eventHall.compare', compare.bind(undefined, services, previews));
  services.registerCommand('eventHall.export', exportLayout.bind(undefined, services, previews));
}
