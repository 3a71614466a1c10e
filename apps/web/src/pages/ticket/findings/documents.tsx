import { Download, ExternalLink, FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { apiUrl, type Ticket } from '../../../api/index.js';
import { defineWords, useWords } from '../../../language/index.js';
import { Badge, Button, ButtonAnchor, Select } from '../../../ui/index.js';
import styles from './detail.module.css';

const IMAGE = /\.(png|jpe?g|gif|webp)$/i;
const PDF = /\.pdf$/i;

const WORDS = defineWords({
  en: {
    heading: 'Documents',
    notAttached: 'Not attached',
    revision: (mark: string) => `Rev. ${mark}`,
    view: 'View',
    hide: 'Hide',
    open: 'Open in a new tab',
    download: 'Download',
    unreadable: 'This file cannot be shown as an image.',
    choose: 'View a document of the package…',
  },
  ja: {
    heading: '資料',
    notAttached: '未添付',
    revision: (mark: string) => `改訂 ${mark}`,
    view: '表示',
    hide: '閉じる',
    open: '新しいタブで開く',
    download: 'ダウンロード',
    unreadable: 'このファイルは画像として表示できません。',
    choose: '提出資料を選んで表示…',
  },
});

export interface PackageDocument {
  id: string;
  title: string;
  number?: string;
  revision?: string;
  file?: string;
}

function documentsOf({ overview }: Ticket): PackageDocument[] {
  return (overview?.documents ?? []) as unknown as PackageDocument[];
}

/** Any attached document, to lay beside a finding. */
export function DocumentChooser({ ticket }: { ticket: Ticket }): ReactNode {
  const words = useWords(WORDS);
  const [chosenId, setChosenId] = useState('');
  const attached = documentsOf(ticket).filter((document) => fileOf(document, ticket) !== undefined);
  const chosen = attached.find(({ id }) => id === chosenId);
  if (attached.length === 0) return null;
  return (
    <section className={styles.section}>
      <h3>{words.heading}</h3>
      <Select label={words.choose} hideLabel value={chosenId} onChange={({ target }) => setChosenId(target.value)}>
        <option value="">{words.choose}</option>
        {attached.map(({ id, title }) => (
          <option key={id} value={id}>
            {id} · {title}
          </option>
        ))}
      </Select>
      {chosen && <DocumentCard key={chosen.id} ticket={ticket} document={chosen} opened />}
    </section>
  );
}

function fileOf({ file }: PackageDocument, { attachments }: Ticket): string | undefined {
  return attachments.find(({ name }) => name === file?.normalize())?.name;
}

export function DocumentCard(props: { ticket: Ticket; document: PackageDocument; opened?: boolean }): ReactNode {
  const { ticket, document, opened = false } = props;
  const { id, title, number, revision } = document;
  const words = useWords(WORDS);
  const [open, setOpen] = useState(opened);
  const [broken, setBroken] = useState(false);
  const file = fileOf(document, ticket);
  const address = (inline: boolean): string =>
    apiUrl(`tickets/${ticket.id}/files/${encodeURIComponent(file ?? '')}`, {
      revision: ticket.revision,
      kind: 'attachment',
      inline,
    });
  const isImage = IMAGE.test(file ?? '');
  // Some tablets' browsers have no PDF viewer, and would download the file instead.
  const viewable = isImage || (PDF.test(file ?? '') && navigator.pdfViewerEnabled);

  return (
    <div className={styles.document}>
      <div className={styles.documentHead}>
        <FileText />
        <div className={styles.grow}>
          <strong>{title}</strong>
          <p className="small muted">
            {[id, number, revision && words.revision(revision), document.file].filter(Boolean).join(' · ')}
          </p>
        </div>
        {viewable && (
          <>
            <Button size="small" aria-expanded={open} onClick={() => setOpen(!open)}>
              {open ? words.hide : words.view}
            </Button>
            <ButtonAnchor
              size="small"
              variant="quiet"
              icon={ExternalLink}
              label={words.open}
              href={address(true)}
              target="_blank"
            />
          </>
        )}
        {file === undefined ? (
          <Badge tone="review">{words.notAttached}</Badge>
        ) : (
          <ButtonAnchor
            size="small"
            variant="quiet"
            icon={Download}
            label={words.download}
            href={address(false)}
            download
          />
        )}
      </div>
      {open && viewable && !isImage && <iframe title={title} src={`${address(true)}#navpanes=0&view=FitH`} />}
      {open && isImage && !broken && <img alt={title} src={address(true)} onError={() => setBroken(true)} />}
      {open && broken && <p className={styles.unreadable}>{words.unreadable}</p>}
    </div>
  );
}
