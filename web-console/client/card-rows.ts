/** A punched card's twelve rows, from the top. */
export const ROWS = Array.from({ length: 12 }, (_, row) => row);

const TOP_ROW = 0o4000;

export const rowsPunched = (column: number) => ROWS.filter((row) => column & (TOP_ROW >> row));
