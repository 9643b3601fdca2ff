import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatAmount } from '../format.js';
import { IconButton } from './controls.js';

interface PagerProps {
  /** What the buttons turn to: a `page`, or `rows`. */
  of: string;
  /** From 0. */
  page: number;
  pageCount: number;
  onTurn: (page: number) => void;
}

/** Buttons that turn pages, if there are several. */
export function Pager({ of, page, pageCount, onTurn }: PagerProps): JSX.Element | null {
  if (pageCount <= 1) return null;
  return (
    <div class="pager">
      <IconButton
        label={`Previous ${of}`}
        icon={ChevronLeft}
        spent={page === 0}
        onClick={() => onTurn(page - 1)}
      />
      <span class="hint">
        {of} {formatAmount(page + 1)} / {formatAmount(pageCount)}
      </span>
      <IconButton
        label={`Next ${of}`}
        icon={ChevronRight}
        spent={page === pageCount - 1}
        onClick={() => onTurn(page + 1)}
      />
    </div>
  );
}
