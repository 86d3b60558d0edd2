import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ImportPreviewRequest } from '../../server/datasets/import/requests.ts';
import { useStrings } from '../i18n/index.ts';
import { Button, Callout, Card, FileButton, TextArea } from '../ui/index.ts';

export type Source = Pick<ImportPreviewRequest, 'base64' | 'text' | 'fileName'>;

/** As the service's limit. Checked here too, so that a film chosen by mistake is not read into memory. */
const MAX_MEGABYTES = 16;

function toBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split('base64,')[1] ?? '');
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

/** A file can be chosen or dropped anywhere on the page, and a table pasted anywhere or typed. */
export function SourcePicker({ onSource }: { onSource(source: Source): void }) {
  const t = useStrings().importing;
  const [typed, setTyped] = useState('');
  const [dragging, setDragging] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  async function take(file: File) {
    if (file.size > MAX_MEGABYTES * 2 ** 20) return setProblem(t.tooLarge(MAX_MEGABYTES));
    const base64 = await toBase64(file).catch(() => null);
    if (base64 === null) setProblem(t.unreadable);
    else onSource({ base64, fileName: file.name.slice(-200) });
  }

  useEffect(() => {
    const listening = new AbortController();
    const listen = <Type extends keyof DocumentEventMap>(type: Type, hear: (event: DocumentEventMap[Type]) => void) =>
      document.addEventListener(type, hear, { signal: listening.signal });
    const receive = (event: Event, data: DataTransfer | null) => {
      // A spreadsheet puts a picture of the cells on the clipboard beside their text.
      const [text, file] = [data?.getData('text/plain') ?? '', data?.files[0]];
      if (file && !/[\t\n]/.test(text.trim())) take(file);
      else if (text.includes('\n') && typed === '') onSource({ text });
      else if (event.type === 'paste') return;
      event.preventDefault();
      setDragging(false);
    };
    listen('dragover', (event) => {
      event.preventDefault();
      setDragging(true);
    });
    listen('dragleave', () => setDragging(false));
    listen('drop', (event) => receive(event, event.dataTransfer));
    listen('paste', (event) => receive(event, event.clipboardData));
    return () => listening.abort();
  });

  return (
    <Card>
      <div className="stack">
        <div className={dragging ? 'import-drop dragging' : 'import-drop'}>
          <FileUp aria-hidden />
          <strong>{t.dropHere}</strong>
          <span className="muted">{t.formats}</span>
          <FileButton variant="primary" onFile={take}>
            {t.chooseFile}
          </FileButton>
        </div>
        {problem && <Callout tone="danger">{problem}</Callout>}
        <TextArea label={t.paste} hint={t.pasteHint} rows={5} maxLength={undefined} value={typed} onChange={setTyped} />
        <div className="row">
          <Button disabled={typed.trim() === ''} onClick={() => onSource({ text: typed })}>
            {t.readText}
          </Button>
        </div>
      </div>
    </Card>
  );
}
