import type { Page } from '@playwright/test';
import { expect } from './test';

export const choose = (page: Page, name: string, content: string | Buffer) =>
  page
    .getByLabel(/^Choose (a|another) file$/)
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Drops a file as from the desktop. A number stands for so many bytes. */
export async function drop(page: Page, name: string, content: string | number) {
  const zone = page.getByText('Drop a file here');
  await expect(zone).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    ({ name, content }) => {
      const files = new DataTransfer();
      const part = typeof content === 'number' ? new Uint8Array(content) : content;
      files.items.add(new File([part], name));
      return files;
    },
    { name, content },
  );
  await zone.dispatchEvent('drop', { dataTransfer });
}

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
