import type { Editor } from './editor';

/** The longest that the extension host could answer nothing, over two seconds. */
export const longestStall = (editor: Editor) =>
  editor.api(async () => {
    const delays = process.getBuiltinModule('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await new Promise((resolve) => setTimeout(resolve, 2000));
    delays.disable();
    return Math.round(delays.max / 1e6);
  });
