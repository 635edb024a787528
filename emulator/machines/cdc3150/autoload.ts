/** The routine that AUTO LOAD starts. It is ours: the manual's general routine reads tape alone. */
import { once } from '../../../common/once.ts';
import { assembleText } from '../../../isa/assembler/assemble.ts';
import { COMPASS } from '../../../isa/cdc3150/compass.ts';

const SOURCE = `
        ORG     77640B
START   CON     2000B,2
        UJP     *-1
        EXS     1,2             ; With cards in the reader, one is read to 77500.
        UJP     CARDS
        CON     0,0             ; Otherwise tape 0's first record is read to 0.
        UJP     *-1
        SEL     10B,0
        UJP     CARDS           ; With no reel either, it waits for cards.
        INPW    0,0,0
        UJP     *-2
        PAUS    1
        UJP     *-1
        UJP     0
CARDS   SEL     1,2
        UJP     *-1
        INPW    2,77500B,77550B
        UJP     *-2
        PAUS    4
        UJP     *-1
        UJP     77500B
        END     START
`;

export const autoloadRoutine = once(() => assembleText(COMPASS, SOURCE, 'autoload'));
