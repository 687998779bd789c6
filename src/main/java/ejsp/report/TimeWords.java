package ejsp.report;

import ejsp.shop.WallClock;

/** Times for a sentence: on the shop's clock, or else as numbers with their unit. */
record TimeWords(WallClock clock) {

  String moment(double time) {
    return clock.exactMoment(time) + unitOf(time);
  }

  String length(double time) {
    return clock.duration(time) + unitOf(time);
  }

  private String unitOf(double time) {
    return clock.hasDate(time) || clock.unit().isEmpty() ? "" : " " + clock.unit();
  }
}
