const format = new Intl.DateTimeFormat(document.documentElement.lang.replace(/^qps-.*/, 'en') || undefined, {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
});

export const formatDate = (iso: string): string => format.format(new Date(iso));
