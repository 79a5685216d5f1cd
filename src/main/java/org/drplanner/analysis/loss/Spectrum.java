package org.drplanner.analysis.loss;

/**
 * The Fourier transform of a loss, less 1. So no loss is 0 throughout, and a small or rare loss
 * keeps its digits.
 */
@SuppressWarnings("ArrayRecordComponent")
record Spectrum(double[] real, double[] imaginary) {
  static Spectrum ofNoLoss(int frequencies) {
    return new Spectrum(new double[frequencies], new double[frequencies]);
  }

  /** Adds an independent loss that comes with this chance: the two transforms multiply. */
  void include(Spectrum loss, double chance) {
    for (int k = 0; k < real.length; k++) {
      double ownReal = real[k];
      double ownImaginary = imaginary[k];
      double otherReal = chance * loss.real[k];
      double otherImaginary = chance * loss.imaginary[k];
      real[k] += otherReal + ownReal * otherReal - ownImaginary * otherImaginary;
      imaginary[k] += otherImaginary + ownReal * otherImaginary + ownImaginary * otherReal;
    }
  }

  void add(Spectrum other, double times) {
    for (int k = 0; k < real.length; k++) {
      real[k] += times * other.real[k];
      imaginary[k] += times * other.imaginary[k];
    }
  }
}
