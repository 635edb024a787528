export const PROGRAMS = {
  convert: 'programs/convair/convert/convert.asm',
  merge: 'programs/convair/merge/merge.asm',
  search: 'programs/convair/search/search.asm',
  exceptions: 'programs/convair/exceptions/exceptions.asm',
  update: 'programs/convair/update/update.asm',
  report: 'programs/convair/report/report.asm',
} as const;
