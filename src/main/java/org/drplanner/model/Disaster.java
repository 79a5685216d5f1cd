package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * A kind of event that the plan guards against.
 *
 * @param likelihood q_i, a weight or a yearly rate
 * @param effects the paper's f_ij (matrix B)
 * @param targets the target resources it can hit (matrix A2)
 */
public record Disaster(
    String name, BigDecimal likelihood, SparseRow effects, List<Integer> targets) {
  public Disaster {
    targets = List.copyOf(targets);
  }

  Disaster withLikelihood(BigDecimal changed) {
    return new Disaster(name, changed, effects, targets);
  }
}
