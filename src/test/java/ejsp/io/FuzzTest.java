package ejsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ejsp.check.Checker;
import ejsp.shop.InvalidInputException;
import ejsp.testing.HandShop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages files at random. Each must be read, or refused in words for users. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ejsp.fuzzRounds", 1000);
  private static final List<String> ODD_WORDS =
      List.of(
          ("0 1 2 7 -1 -0 0.5 1e15 1e16 1e999 1e-400 2147483648 1000000000 NaN -Infinity null true"
                  + " \"\" \"M2\" \"\\ud800\" [] [[]] {} [ ] { } , : ; = % # ? φ \n \0")
              .split(" ", -1));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JSON", "HE", "JSPLIB", "FJS", "DAT"})
  void damagedShop(ShopFormat format) throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Path path =
          FormatSamples.save(folder, format, damaged(FormatSamples.shop(format), new Random(seed)));
      accepted += isAccepted(seed, path, () -> ShopFiles.read(path, format, note -> {})) ? 1 : 0;
    }
    assertThat(accepted).as("damage that is harmless").isBetween(1, ROUNDS / 2);
  }

  @Test
  void damagedResult() throws IOException {
    String text = FormatSamples.result();
    int accepted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Path file = Files.write(folder.resolve("result.json"), damaged(text, new Random(seed)));
      ThrowingCallable check =
          () ->
              ResultFiles.read(file).solutions().forEach(one -> Checker.check(HandShop.SHOP, one));
      accepted += isAccepted(seed, file, check) ? 1 : 0;
    }
    assertThat(accepted).as("damage that is harmless").isBetween(1, ROUNDS / 2);
  }

  private static boolean isAccepted(int seed, Path path, ThrowingCallable reading) {
    Throwable refusal = catchThrowable(reading);
    if (refusal != null) {
      assertThat(refusal).as("seed %d", seed).isInstanceOf(InvalidInputException.class);
      assertThat(refusal.getMessage())
          .as("seed %d", seed)
          .startsWith(path + ": ")
          .doesNotContain("Exception", "jackson", "java.", "Feature", "Source:");
    }
    return refusal == null;
  }

  private static byte[] damaged(String text, Random random) {
    List<String> words =
        new ArrayList<>(List.of(text.split("(?<=[\\s\\[\\]{},:;=])|(?=[\\s\\[\\]{},:;=])", -1)));
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, words.get(random.nextInt(words.size())));
        case 2 -> words.add(at, ODD_WORDS.get(random.nextInt(ODD_WORDS.size())));
        default -> words.set(at, ODD_WORDS.get(random.nextInt(ODD_WORDS.size())));
      }
    }
    byte[] bytes = String.join("", words).getBytes(UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
