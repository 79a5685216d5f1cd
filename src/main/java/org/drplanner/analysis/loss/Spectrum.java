package org.drplanner.analysis.loss;

import java.util.Arrays;

/**
 * The Fourier transform of a loss, less 1. So no loss is 0 throughout, and a small or rare loss
 * keeps its digits.
 */
final class Spectrum {
  private final double[] real;
  private final double[] imaginary;

  /** That of no loss. */
  Spectrum(int frequencies) {
    real = new double[frequencies];
    imaginary = new double[frequencies];
  }

  Spectrum(double[] real, double[] imaginary, int frequencies) {
    this.real = Arrays.copyOf(real, frequencies);
    this.imaginary = Arrays.copyOf(imaginary, frequencies);
  }

  double real(int frequency) {
    return real[frequency];
  }

  double imaginary(int frequency) {
    return imaginary[frequency];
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
