// Stands for PDFKit, which in a browser must be given the measures of the fonts that it is to use.
import PdfDocument, { registerStdFonts } from 'pdfkit';
import Courier from 'pdfkit/standard-fonts/Courier';
import Helvetica from 'pdfkit/standard-fonts/Helvetica';
import HelveticaBold from 'pdfkit/standard-fonts/HelveticaBold';

registerStdFonts(Courier, Helvetica, HelveticaBold);

export default PdfDocument;
