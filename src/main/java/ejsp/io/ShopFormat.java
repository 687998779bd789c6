package ejsp.io;

/** The formats in which a shop can be read. */
public enum ShopFormat {
  JSON,
  /** An Excel workbook with a sheet for each table. */
  XLSX,
  /** A folder with a CSV file for each table, or one file of routes. */
  CSV,
  /** A folder of He et al. (2022). */
  HE,
  JSPLIB,
  FJS,
  /** An {@code .fjs} file followed by travel times. */
  DAT
}
