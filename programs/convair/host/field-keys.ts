/** The keys of the fields of text that Convert writes, as a pattern. Its own D and L cards can add others. */
export const FIELD_KEYS =
  'ACCESS|TITLE|TITLN|HISTN|DESC\\d\\d|CATDAT|CORPSU|AUTHAF|IMPR01|AUTHOR|CORPOR|RPTNUM|CONTRU|RECPT|DATPUB|DATEIN';
