import { mediaTypeOf, mediaTypeParameter } from '@podstead/http-headers/content-type';
import { FileQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { request } from '../data/api.js';
import { contentAt, type AtUrl } from '../data/file-urls.js';
import { nameOf } from '../language/format.js';
import { Empty } from '../ui/states.js';
import { TextPreview } from '../ui/text-preview.js';
import { t } from './texts.js';

const MAX_PREVIEW_BYTES = 256 * 1024;
const TEXT = /^text\/|^application\/(n-triples|n-quads|([\w.-]+\+)?(json|xml))\b/;

interface Sample {
  readonly contentType: string;
  readonly mediaType: string;
  /** Only of a text file. */
  readonly text?: string;
  readonly isCutShort?: boolean;
}

/** A byte-order mark outranks the declared character set, as it does in browsers. */
function decode(bytes: Uint8Array, contentType: string): string {
  const mark = { '255,254': 'utf-16le', '254,255': 'utf-16be', '239,187': 'utf-8' }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(mark ?? mediaTypeParameter(contentType, 'charset')).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** Reads no more of a file than a preview needs. */
export async function sampleOf(contentUrl: string): Promise<Sample> {
  const response = await request(contentUrl);
  const contentType = response.headers.get('content-type')?.toLowerCase() ?? '';
  const mediaType = mediaTypeOf(contentType) ?? '';
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader && TEXT.test(mediaType) && size <= MAX_PREVIEW_BYTES) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader?.cancel();
  if (!TEXT.test(mediaType)) return { contentType, mediaType };
  const bytes = new Uint8Array(await new Blob(chunks).slice(0, MAX_PREVIEW_BYTES).arrayBuffer());
  return { contentType, mediaType, text: decode(bytes, contentType), isCutShort: size > MAX_PREVIEW_BYTES };
}

/** HTML is shown as its source, and SVG only as an image, where it cannot run. */
export function Preview({ space, url, sample }: AtUrl & { sample: Sample }): ReactNode {
  const { contentType, mediaType, text, isCutShort } = sample;
  const [kind] = mediaType.split('/');
  const source = contentAt(space, url);
  if (text === undefined && kind !== 'image' && kind !== 'audio' && kind !== 'video') {
    return (
      <Empty Icon={FileQuestion} title={t.noPreview}>
        {contentType}
      </Empty>
    );
  }
  return (
    <div className="card stack">
      {text !== undefined && <TextPreview text={text} />}
      {isCutShort && <p className="hint">{t.cutShort}</p>}
      {kind === 'image' && <img className="preview" src={source} alt={nameOf(url)} />}
      {kind === 'audio' && <audio className="preview" src={source} controls />}
      {kind === 'video' && <video className="preview" src={source} controls />}
    </div>
  );
}
