/** Import this before any schema is made. Otherwise Zod tries to compile them, which the page's policy forbids. */
import { config } from 'zod';

config({ jitless: true });
