package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something the organisation does that a disaster can interrupt.
 *
 * @param importance the paper's a_k
 * @param mtdHours the maximum tolerable downtime, if one is given
 * @param targets the target resources it depends on (matrix A1)
 */
public record BusinessFunction(
    String name, BigDecimal importance, @Nullable BigDecimal mtdHours, List<Integer> targets) {
  public BusinessFunction {
    targets = List.copyOf(targets);
  }

  BusinessFunction withImportance(BigDecimal changed) {
    return new BusinessFunction(name, changed, mtdHours, targets);
  }
}
