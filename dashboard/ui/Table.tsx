import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useFormat, useStrings } from '../i18n/index.ts';
import { Button } from './Button.tsx';
import { Empty } from './layout.tsx';

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  numeric?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
}

interface TableProps<Row> {
  /** Names the table for a screen reader. */
  label: string;
  columns: (Column<Row> | false)[];
  rows: readonly Row[];
  /** The row's position by default. */
  rowKey?: (row: Row) => string | number;
  empty?: ReactNode;
}

const classOf = <Row,>({ numeric, secondary }: Column<Row>) =>
  [numeric && 'numeric', secondary && 'wide-only'].filter(Boolean).join(' ');

export function Table<Row>({ label, columns, rows, rowKey, empty }: TableProps<Row>) {
  if (rows.length === 0 && empty) return <Empty>{empty}</Empty>;
  const shown = columns.filter((column) => column !== false);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls sideways must be reachable by keyboard
    <div className="table" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map((column) => (
              <th key={column.header} scope="col" className={classOf(column)}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey?.(row) ?? index}>
              {shown.map((column) => (
                <td key={column.header} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface PagerProps {
  offset: number;
  limit: number;
  total: number;
  onChange(offset: number): void;
}

export function Pager({ offset, limit, total, onChange }: PagerProps) {
  const { common } = useStrings();
  const { cycles: whole } = useFormat();
  if (total <= limit && offset === 0) return null;
  const lastOffset = Math.max(0, Math.ceil(total / limit) - 1) * limit;
  const step = (label: string, Icon: LucideIcon, to: number) => (
    <Button aria-label={label} title={label} disabled={to === offset} onClick={() => onChange(to)}>
      <Icon aria-hidden />
    </Button>
  );
  return (
    <div className="pager">
      <span className="muted">
        {common.pageRange(whole(offset + 1), whole(Math.min(offset + limit, total)), whole(total))}
      </span>
      {step(common.firstPage, ChevronFirst, 0)}
      {step(common.previousPage, ChevronLeft, Math.max(0, offset - limit))}
      {step(common.nextPage, ChevronRight, Math.min(lastOffset, offset + limit))}
      {step(common.lastPage, ChevronLast, lastOffset)}
    </div>
  );
}

/** For rows that are all in hand. */
export function PagedTable<Row>({ rows, pageRows, ...table }: TableProps<Row> & { pageRows: number }) {
  const [wantedOffset, setOffset] = useState(0);
  const offset = wantedOffset < rows.length ? wantedOffset : 0;
  return (
    <>
      <Table {...table} rows={rows.slice(offset, offset + pageRows)} />
      <Pager offset={offset} limit={pageRows} total={rows.length} onChange={setOffset} />
    </>
  );
}
