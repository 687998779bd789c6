package ejsp.search.plant;

/** A place for one task on a resource, with what the job has then reached. */
final class Booking {
  /** {@link Timetable#NONE} for a transport that needs no vehicle. */
  int resource;

  int level;

  /** The node after which the task goes. */
  int before;

  /** Whether a trip goes after the charge that is in its place, and not before it. */
  boolean followsCharge;

  double end;

  /** Of the job's tasks up to this one. */
  double cost;

  void set(int onResource, int atLevel, int afterNode, double endsAt, double costSoFar) {
    resource = onResource;
    level = atLevel;
    before = afterNode;
    end = endsAt;
    cost = costSoFar;
    followsCharge = false;
  }

  void copy(Booking other) {
    set(other.resource, other.level, other.before, other.end, other.cost);
    followsCharge = other.followsCharge;
  }
}
