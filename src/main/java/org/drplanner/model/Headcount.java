package org.drplanner.model;

import java.util.Arrays;

/**
 * The probability distribution of a number of customers. All counts from a ceiling upwards are kept
 * as the ceiling, and negligible tails are dropped, so the work depends on the vendor's capacity
 * and not on how many customers it has.
 */
final class Headcount {
  private static final double NEGLIGIBLE = 1e-24;

  /** A binomial count this many standard deviations under its mean is negligible. */
  private static final double FAR = 12;

  private final int ceiling;
  private final int least;
  private final double[] chances;

  /** Takes over the array, which holds the chance of each count from {@code first} on. */
  private Headcount(int ceiling, int first, double[] all) {
    int top = Math.max(0, ceiling - first);
    int end = all.length;
    for (; end - 1 > top; end--) {
      all[end - 2] += all[end - 1];
    }
    int start = 0;
    while (all[start] < NEGLIGIBLE) {
      start++;
    }
    while (all[end - 1] < NEGLIGIBLE) {
      end--;
    }
    this.ceiling = ceiling;
    least = Math.min(first + start, ceiling);
    chances = Arrays.copyOfRange(all, start, end);
  }

  static Headcount nobody(int ceiling) {
    return new Headcount(ceiling, 0, new double[] {1});
  }

  /** How many of these customers come, if each does so independently with this chance. */
  static Headcount binomial(int ceiling, long customers, double chance) {
    double mean = customers * chance;
    double reach = FAR * (Math.sqrt(mean * (1 - chance)) + FAR);
    if (mean - reach >= ceiling) {
      return new Headcount(ceiling, ceiling, new double[] {1});
    }
    int first = (int) Math.max(0, mean - reach);
    int last = (int) Math.min((double) customers, mean + reach);
    int mode = (int) Math.min((double) customers, mean + chance);
    // Outwards from the likeliest count by the ratio of neighbours, which cannot overflow.
    double[] weights = new double[last - first + 1];
    weights[mode - first] = 1;
    double odds = chance / (1 - chance);
    for (int k = mode; k < last; k++) {
      weights[k + 1 - first] = weights[k - first] * odds * (double) (customers - k) / (k + 1);
    }
    for (int k = mode; k > first; k--) {
      weights[k - 1 - first] = weights[k - first] / odds * k / (double) (customers - k + 1);
    }
    double total = Arrays.stream(weights).sum();
    return new Headcount(ceiling, first, Arrays.stream(weights).map(w -> w / total).toArray());
  }

  /** The sum of this count and an independent one. */
  Headcount plus(Headcount other) {
    double[] sum = new double[chances.length + other.chances.length - 1];
    for (int i = 0; i < other.chances.length; i++) {
      addScaled(sum, i, other.chances[i]);
    }
    return new Headcount(ceiling, least + other.least, sum);
  }

  /** The other count with this chance, and otherwise this one. */
  Headcount or(Headcount other, double chance) {
    int first = Math.min(least, other.least);
    double[] mixed = new double[Math.max(most(), other.most()) - first + 1];
    addScaled(mixed, least - first, 1 - chance);
    other.addScaled(mixed, other.least - first, chance);
    return new Headcount(ceiling, first, mixed);
  }

  /**
   * This many of a region's customers are on site; each of the rest declares with us with chance h,
   * and all who do so queue in random order. Returns how many are on site or ahead of us. With n
   * still to come, exactly k of them are ahead with chance P(Binomial(n + 1, h) > k) / ((n + 1) h).
   */
  Headcount plusAheadInQueue(long customers, double shareHit) {
    if (shareHit == 0) {
      return this;
    }
    double[] ahead = new double[ceiling + 1];
    for (int onSite = least; onSite <= most(); onSite++) {
      double weight = chances[onSite - least];
      long withUs = customers - onSite + 1;
      double[] atLeast = binomial(ceiling, withUs, shareHit).tails();
      double placed = 0;
      int k = 0;
      for (; k + 1 < atLeast.length && onSite + k < ceiling; k++) {
        double exactly = atLeast[k + 1] / (withUs * shareHit);
        ahead[onSite + k] += weight * exactly;
        placed += exactly;
      }
      // What is left is the overflow or, for a share hit too small to register, nobody ahead.
      ahead[onSite + k == ceiling ? ceiling : onSite] += weight * Math.max(0, 1 - placed);
    }
    return new Headcount(ceiling, 0, ahead);
  }

  /** At each index, the chance of that count or more; zero beyond the end. */
  double[] tails() {
    double[] tails = new double[most() + 1];
    double sum = 0;
    for (int count = most(); count > least; count--) {
      sum += chances[count - least];
      tails[count] = Math.min(1, sum);
    }
    Arrays.fill(tails, 0, least + 1, 1);
    return tails;
  }

  private int most() {
    return least + chances.length - 1;
  }

  private void addScaled(double[] target, int offset, double factor) {
    if (factor > 0) {
      for (int i = 0; i < chances.length; i++) {
        target[offset + i] += factor * chances[i];
      }
    }
  }
}
