package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

class FailuresTest {
  private static final class Starved {
    static final int SIZE = runOut();

    private static int runOut() {
      throw new OutOfMemoryError("Java heap space");
    }
  }

  @Test
  void aClassThatRanOutOfMemoryWhileLoadingIsNoFaultOfOursWhenUsedAgain() {
    Throwable first = catchThrowable(() -> String.valueOf(Starved.SIZE));
    Throwable again = catchThrowable(() -> String.valueOf(Starved.SIZE));

    assertThat(again).isInstanceOf(NoClassDefFoundError.class);
    assertThat(Failures.explain(first)).contains("out of memory");
    assertThat(Failures.explain(again)).contains("out of memory");
  }
}
