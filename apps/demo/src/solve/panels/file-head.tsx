import type { ComponentChildren, JSX } from 'preact';
import { Notice } from '../../ui/notice.js';
import type { Problem } from '../settings.js';
import { reopen } from '../store.js';
import type { Upload } from '../workbench/read.js';
import type { Report } from '../workbench/report.js';

interface FileHeadProps {
  upload: Upload;
  report: Pick<Report, 'description' | 'warnings'>;
  /** Another problem that the file might be, and what to call it. */
  instead?: [problem: Problem, title: string];
  /** Its size, and the time that it took. */
  children: ComponentChildren;
}

/** A file's name, how it was read, and what was odd about it. */
export function FileHead({ upload, report, instead, children }: FileHeadProps): JSX.Element {
  return (
    <>
      <div class="card-head">
        <h2>{upload.file.name}</h2>
        <span class="hint">{children}</span>
      </div>
      <div class="reading">
        <p class="hint">{report.description}</p>
        {instead && (
          <button
            type="button"
            onClick={() => void reopen(upload, { ...upload.settings, problem: instead[0] })}
          >
            Solve it as {instead[1]}
          </button>
        )}
      </div>
      {report.warnings.length > 0 && <Notice>{report.warnings.join('\n')}</Notice>}
    </>
  );
}
