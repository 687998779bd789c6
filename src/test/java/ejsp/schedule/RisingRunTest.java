package ejsp.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RisingRunTest {
  @Test
  void isAsLongAsTheLongestOfAllSubsets() {
    for (int seed = 0; seed < 200; seed++) {
      int[] places = new Random(seed).ints(0, 12).distinct().limit(seed % 9).toArray();
      int longest =
          IntStream.range(0, 1 << places.length)
              .filter(subset -> rises(places, BitSet.valueOf(new long[] {subset})))
              .map(Integer::bitCount)
              .max()
              .orElseThrow();

      BitSet run = RisingRun.longestIn(places, position -> position % 2 == 0);

      assertThat(rises(places, run)).isTrue();
      assertThat(run.cardinality()).isEqualTo(longest);
    }
  }

  /** When the first and the last of three swap, it is they that have moved. */
  @Test
  void keepsWhatIsPreferredIfThatCostsNoLength() {
    assertThat(RisingRun.longestIn(new int[] {2, 1, 0}, position -> position == 1).stream())
        .containsExactly(1);
  }

  private static boolean rises(int[] places, BitSet members) {
    int[] run = members.stream().map(position -> places[position]).toArray();
    return Arrays.equals(run, Arrays.stream(run).sorted().toArray());
  }
}
