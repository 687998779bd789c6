package ejsp.io;

import java.util.regex.Pattern;

/** The ways in which the literature writes a shop as lines of numbers. */
enum BenchmarkLayout {
  /** A line per job, of machine and time by turns. */
  PAIRS(ShopFormat.JSPLIB, 0, "a job shop in pairs of machine and time"),
  /** A line per job, with the number of its operations and of each one's choices. */
  CHOICES(ShopFormat.FJS, 1, "a flexible shop without travel times"),
  CHOICES_AND_TRAVEL(ShopFormat.DAT, 1, "a flexible shop with travel times"),
  /** Taillard's layout: a block of times, and then one of machines. */
  BLOCKS(ShopFormat.JSPLIB, 1, "a job shop in blocks of times and machines");

  /** A line of two or more numbers. The first such line of a shop gives its size. */
  static final Pattern SIZES = Pattern.compile("\\h*+\\d++\\h++\\d[\\d.\\h]*+");

  final ShopFormat format;

  /** The number that most files of this layout give their first machine. */
  final int usualFirstMachine;

  final String description;

  BenchmarkLayout(ShopFormat format, int usualFirstMachine, String description) {
    this.format = format;
    this.usualFirstMachine = usualFirstMachine;
    this.description = description;
  }
}
