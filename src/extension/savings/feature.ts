import type * as vscode from 'vscode';
import type { Feature, Services } from '../services';

interface Previews {
  focused(): { readonly inputUri: vscode.Uri; readonly outputUri?: vscode.Uri } | undefined;
}

export const savingsFeature = (services: Services, previews: Previews): Feature => ({
  commands: {
    'eventHall.tidy': async (uri) => {
      const shown = previews.focused();
      await (await import('./tidy')).tidyOutput(services, uri, shown?.outputUri ?? shown?.inputUri);
    },
  },
});
