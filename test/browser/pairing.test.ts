import { caseOf } from '../support/pairingCases';
import { sharedEditor } from '../support/sharedEditor';

describe("an output's input on the screen", () => {
  let editor;
  const lens = (text) => editor.page.locator('.codelens-decoration a', { hasText: text }).first();

  before(async () => (editor = await sharedEditor()));
  afterEach(() => editor.reset());

  it('is chosen from a list by a click on its lens, and a rewrite for another input is announced', async () => {
    const [a, b, c] = [8001, 8002, 8003].map((seed) => caseOf(seed, { D: 8, N: 9 }));
    editor.write({ 'reused/in/a.txt': a.input, 'reused/in/b.txt': b.input, 'reused/in/c.txt': c.input });
    editor.write({ 'reused/out.txt': a.output });
    await editor.open('reused/out.txt');
    await lens('Input: reused/in/a.txt (found by content)').click();
    await editor.page.locator('.quick-input-box input').fill('reused/in/b');
    await editor.pick('reused/in/b.txt');
    await lens('Switch to reused/in/a.txt').waitFor();

    editor.write({ 'reused/out.txt': c.output });
    await editor.notification('is now checked against reused/in/c.txt, not reused/in/b.txt').waitFor();
  });
});
