import * as vscode from 'vscode';
import type { FromView, PictureJob, ToView } from '../../view/preview/messages';

/** Talks to a webview that is thrown away whenever it is hidden, and says `ready` each time it is back. */
export class Channel {
  isDisposed = false;
  private ready = false;
  private lastId = 0;

  constructor(private readonly panel: vscode.WebviewPanel) {
    panel.onDidChangeViewState(() => (this.ready &&= panel.visible));
    panel.onDidDispose(() => (this.isDisposed = true));
    panel.webview.onDidReceiveMessage(({ kind }: FromView) => (this.ready ||= kind === 'ready'));
  }

  get isVisible(): boolean {
    return !this.isDisposed && this.panel.visible;
  }

  get isReady(): boolean {
    return this.ready && this.isVisible;
  }

  /** A page that is not ready misses the message. It is sent its content afresh when it is. */
  send(message: ToView): void {
    if (this.isVisible) void this.panel.webview.postMessage(message);
  }

  /** The page's next message that fits. Nothing if the page is hidden or closed first, since it will never answer. */
  async next(fits: (message: FromView) => boolean): Promise<FromView | undefined> {
    if (this.isDisposed) return undefined;
    const { panel } = this;
    const listeners: vscode.Disposable[] = [];
    return new Promise<FromView | undefined>((resolve) => {
      panel.webview.onDidReceiveMessage((message: FromView) => fits(message) && resolve(message), null, listeners);
      panel.onDidChangeViewState(() => panel.visible || resolve(undefined), null, listeners);
      panel.onDidDispose(() => resolve(undefined), null, listeners);
    }).finally(() => void vscode.Disposable.from(...listeners).dispose());
  }

  /** Only a webview has a canvas to turn SVG into pixels. Whenever it is hidden, `bringUp` must show it again. */
  async draw(job: PictureJob, bringUp: () => void): Promise<Uint8Array> {
    while (!this.isDisposed) {
      if (!this.panel.visible) bringUp();
      if (!this.isReady && !(await this.next(({ kind }) => kind === 'ready'))) continue;
      const id = ++this.lastId;
      this.send({ kind: 'draw', id, job });
      // A page that says `ready` again is a new one, which has not had the job.
      const reply = await this.next((each) => each.kind === 'ready' || (each.kind === 'picture' && each.id === id));
      if (reply?.kind !== 'picture') continue;
      if (reply.picture) return Uint8Array.from(atob(reply.picture), (byte) => byte.charCodeAt(0));
      break;
    }
    throw new Error(vscode.l10n.t('The preview could not draw the picture. Keep it open while exporting.'));
  }
}
