package ejsp.front;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The points that no other point dominates in the chosen criteria, each with an item. Of points
 * that tie in those, the one that is better in the remaining criteria stays.
 *
 * @param <T> what a point belongs to, such as a plan
 */
public final class Front<T> {
  /**
   * A member.
   *
   * @param chosen the values that count: those of the chosen criteria alone
   * @param seeded whether it is a starting point, or dominates one and so takes its place
   */
  public record Member<T>(Objectives values, Objectives chosen, T item, boolean seeded) {}

  private final List<Criterion> criteria;
  private final List<Member<T>> members = new ArrayList<>();

  public Front(List<Criterion> criteria) {
    this.criteria = List.copyOf(criteria);
  }

  /** A front with the same members, which changes apart from this one. */
  public Front<T> copy() {
    Front<T> copy = new Front<>(criteria);
    copy.members.addAll(members);
    return copy;
  }

  /** Offers a point. The item is only made if the point enters, which the result tells. */
  public boolean offer(Objectives values, Supplier<T> item) {
    Objectives chosen = values.only(criteria);
    if (indexOfCover(values, chosen) >= 0) {
      return false;
    }
    admit(values, chosen, item.get(), false);
    return true;
  }

  /** Offers a starting point. While there is room, pruning keeps it or a point that covers it. */
  public void seed(Objectives values, T item) {
    Objectives chosen = values.only(criteria);
    int index = indexOfCover(values, chosen);
    if (index < 0) {
      admit(values, chosen, item, true);
    } else {
      Member<T> cover = members.get(index);
      members.set(index, new Member<>(cover.values, cover.chosen, cover.item, true));
    }
  }

  /**
   * Drops the most crowded members, one by one, until at most {@code size} are left. Seeds go only
   * after all others, and each criterion's best last of all.
   */
  public void prune(int size) {
    if (members.size() > size) {
      retain(Crowding.thin(members.stream().map(Member::chosen).toList(), protection(), size));
    }
  }

  /**
   * By member, how well it is protected from pruning: 0 for most, 1 for starting points, and more
   * for the best of each criterion, the first criterion's most.
   */
  public int[] protection() {
    int[] protection = members.stream().mapToInt(member -> member.seeded ? 1 : 0).toArray();
    for (int rank = criteria.size() - 1; rank >= 0 && !members.isEmpty(); rank--) {
      protection[indexOfBest(criteria.get(rank))] = 1 + criteria.size() - rank;
    }
    return protection;
  }

  /** Keeps the members whose positions are set. */
  public void retain(BitSet positions) {
    List<Member<T>> kept = positions.stream().mapToObj(members::get).toList();
    members.clear();
    members.addAll(kept);
  }

  /** The member that is best in one criterion. The front must not be empty. */
  public Member<T> best(Criterion criterion) {
    return members.get(indexOfBest(criterion));
  }

  /** The lowest value of each criterion. The front must not be empty. */
  public Objectives ideal() {
    return Objectives.of(members.get(0).values.criteria(), each -> best(each).values.get(each));
  }

  public List<Member<T>> members() {
    return Collections.unmodifiableList(members);
  }

  /** The items, by the first of their values, then by the second, and so on. */
  public List<T> sorted() {
    return members.stream()
        .sorted(Comparator.comparing(member -> coordinates(member.values), Arrays::compare))
        .map(Member::item)
        .toList();
  }

  /** The criteria that count. */
  public List<Criterion> criteria() {
    return criteria;
  }

  public int size() {
    return members.size();
  }

  private static double[] coordinates(Objectives point) {
    return point.criteria().stream().mapToDouble(point::get).toArray();
  }

  private int indexOfBest(Criterion criterion) {
    return Picking.best(members.stream().map(Member::values).toList(), criterion);
  }

  private int indexOfCover(Objectives values, Objectives chosen) {
    for (int index = 0; index < members.size(); index++) {
      Member<T> member = members.get(index);
      if (member.chosen.covers(chosen)
          && !(chosen.covers(member.chosen) && values.precedes(member.values, criteria))) {
        return index;
      }
    }
    return -1;
  }

  private void admit(Objectives values, Objectives chosen, T item, boolean seed) {
    boolean seeded = seed;
    int kept = 0;
    for (int index = 0; index < members.size(); index++) {
      Member<T> member = members.get(index);
      if (chosen.covers(member.chosen)) {
        seeded |= member.seeded;
      } else {
        members.set(kept++, member);
      }
    }
    members.subList(kept, members.size()).clear();
    members.add(new Member<>(values, chosen, item, seeded));
  }
}
