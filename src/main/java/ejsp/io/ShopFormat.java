package ejsp.io;

/** The formats in which a shop can be read. */
public enum ShopFormat {
  JSON,
  /** A folder of He et al. (2022). */
  HE,
  JSPLIB,
  FJS,
  /** An {@code .fjs} file followed by travel times. */
  DAT
}
