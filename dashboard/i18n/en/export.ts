export const strings = {
  title: 'Export',
  telemetry: 'Telemetry as CSV',
  saved: (name: string) => `Downloaded ${name}`,
  kinds: {
    pdf: { name: 'PDF report', detail: 'The figure, the fit and every specimen' },
    xlsx: { name: 'Excel workbook', detail: 'One row a run, with number cells' },
    csv: { name: 'CSV', detail: 'Commas, and numbers like 480.5' },
    semicolon: { name: 'CSV with semicolons', detail: 'For spreadsheets that write 480,5' },
    json: { name: 'JSON', detail: 'With settings, timelines and corrections' },
    pylife: { name: 'pyLife', detail: 'Confirmed fractures and true run-outs only' },
  },
};
