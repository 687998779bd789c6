package ejsp.hybrid;

import ejsp.front.Front;
import ejsp.front.Hypervolume;
import ejsp.plan.Plan;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** Chooses the schedules that the user gets: one by one, the one that adds most hypervolume. */
final class Selection {
  /** With more points than this, crowding spreads them as well and is much quicker. */
  private static final int LARGEST_GREEDY_SIZE = 300;

  /** Gains only fall as points are chosen, so an old one is an upper bound. */
  private record Candidate(int position, int protection, double gain, int chosenThen) {}

  private Selection() {}

  static void thin(Front<Plan> front, int size) {
    if (size > LARGEST_GREEDY_SIZE) {
      front.prune(size);
    } else if (front.size() > size) {
      front.retain(
          choose(
              front.members().stream().map(Front.Member::chosen).toList(),
              front.protection(),
              size));
    }
  }

  private static BitSet choose(List<Objectives> points, int[] protection, int size) {
    Hypervolume hypervolume = new Hypervolume(points);
    Queue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt(Candidate::protection)
                .thenComparingDouble(Candidate::gain)
                .reversed());
    IntStream.range(0, points.size())
        .forEach(
            position ->
                queue.add(
                    new Candidate(position, protection[position], Double.POSITIVE_INFINITY, -1)));
    List<Objectives> chosen = new ArrayList<>();
    BitSet positions = new BitSet();
    while (chosen.size() < size) {
      Candidate best = queue.remove();
      Objectives point = points.get(best.position);
      if (best.chosenThen == chosen.size()) {
        chosen.add(point);
        positions.set(best.position);
      } else {
        queue.add(
            new Candidate(
                best.position, best.protection, hypervolume.gain(point, chosen), chosen.size()));
      }
    }
    return positions;
  }
}
