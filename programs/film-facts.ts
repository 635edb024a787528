/** What is known of the S-C 4020 microfilm recorder, for the provenance of any system that writes film. */
import { factsAbout } from '../emulator/core/provenance.ts';

const ATLAS = "The Atlas Computer Laboratory's pages on its SC4020";

export const FILM_FACTS = factsAbout('The microfilm recorder', [
  [
    'film-recorder',
    'documented',
    'The S-C 4020 reads 36-bit orders from tape, and draws on a raster of 1,024 by 1,024 from the top left. The code and fields of each order, the signs of a vector and the ends of an axis.',
    `${ATLAS}, "Order Code". We have not read the maker's manual`,
  ],
  [
    'film-paper',
    'documented',
    'A paper frame is 7.5 inches square, and a line is about two steps of the raster wide.',
    ATLAS,
  ],
  [
    'film-typing',
    'recalled',
    "The tube has IBM's BCD letters, digits and FORTRAN signs. A typed frame has 64 lines of 128 characters. In typing, code 12 stops, 52 returns the carriage and 56 resets. Plotted, 52 is a dot.",
    "No table of the tube's characters was found",
  ],
  [
    'film-characters',
    'ours',
    'The other codes show what our CDC printer shows. The type is Courier in the PDF and IBM Plex Mono in the console, centred on its point, and light exposure is grey.',
    "The tube's own shapes were not found",
  ],
  [
    'film-edges',
    'ours',
    'The recorder starts with the film camera and heavy exposure. Typing goes from the right edge to the next line, and from the foot to the top of the same frame. A vector stops at the edge, and leaves the present point at its start.',
    'The pages that we read do not say',
  ],
  [
    'film-pages',
    'ours',
    'A tape mark ends a reel. Blank frames are left out, and a picture that both cameras took is shown once. The form is not drawn, nor the image expanded. Damage stops the recorder, which takes no machine time.',
    'The form was a plate in the recorder, and is on no tape. The rest makes a film fit a PDF',
  ],
]);
