/** The corrections made to the 160-A since its first revision, by name. docs/development.md says how to add one. */
import { revisionsOf } from '../../core/revisions.ts';

export const REVISIONS = revisionsOf({});
