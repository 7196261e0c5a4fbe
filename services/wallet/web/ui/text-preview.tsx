import type { ReactNode } from 'react';
import { common } from '../language/common.js';

export function TextPreview({ text }: { text: string }): ReactNode {
  return (
    <pre className="preview" tabIndex={0} role="group" aria-label={common.preview}>
      {text}
    </pre>
  );
}
