package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * What a plan needs of one resource.
 *
 * @param use the sum of its users' amounts, or the largest for a reusable resource
 * @param need the use, rounded up for whole units
 * @param bought the need beyond what is on hand
 * @param users the chosen subplans that use it
 */
public record Purchase(
    int resource,
    BigDecimal use,
    BigDecimal need,
    BigDecimal bought,
    BigDecimal cost,
    List<Integer> users) {
  public Purchase {
    users = List.copyOf(users);
  }
}
