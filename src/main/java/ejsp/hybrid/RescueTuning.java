package ejsp.hybrid;

import ejsp.search.Cooling;

record RescueTuning(int legs, double firstShare, double laterShare, Cooling cooling, double relaxedShare, int dispatchTries) {
  static double p(String k, double d) { return Double.parseDouble(System.getProperty(k, "" + d)); }
  static final RescueTuning RESCUE = new RescueTuning((int) p("legs", 6), p("first", .25), p("later", .1), new Cooling(p("hot", .1), p("cold", .01)), p("rs", .9), (int) p("d", 3));
}
