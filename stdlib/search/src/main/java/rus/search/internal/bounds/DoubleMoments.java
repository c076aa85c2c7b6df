package rus.search.internal.bounds;

/** The moment bound with Newton's identities in plain doubles. */
final class DoubleMoments extends Moments {
  private final double[] u;
  private final double[] sizes;
  private final double rounding;
  private final double[] series;
  // Entry k: the parts of moment k + 1 and of that term of the series that u_0..u_k determine.
  private final double[] newtons;
  private final double[] convolutions;
  // Entry k: the sums of the sizes of the u_i and of the terms of the series, up to k.
  private final double[] coefficientNorms;
  private final double[] seriesNorms;

  DoubleMoments(FloatCoefficients coefficients, Margins margins) {
    super(coefficients.values.length - 1, margins);
    u = coefficients.values;
    sizes = coefficients.sizes;
    rounding = margins.moments();
    series = new double[u.length];
    newtons = new double[u.length];
    convolutions = new double[u.length];
    coefficientNorms = new double[u.length];
    seriesNorms = new double[u.length];
    coefficientNorms[0] = 1;
    seriesNorms[0] = 1;
  }

  @Override
  boolean absorb(int k) {
    double[] u = this.u;
    double[] t = levinson.moments;
    double[] h = series;
    double moment = -k * u[k] - newtons[k - 1];
    t[k] = moment;
    h[k] = -u[k] - convolutions[k - 1];
    double newton = 0;
    double convolution = 0;
    for (int i = 1; i <= k; i++) {
      newton = Math.fma(u[k + 1 - i], t[i], newton);
      convolution = Math.fma(u[k + 1 - i], h[i], convolution);
    }
    newtons[k] = newton;
    convolutions[k] = convolution;
    coefficientNorms[k] = coefficientNorms[k - 1] + sizes[k];
    seriesNorms[k] = seriesNorms[k - 1] + Math.abs(h[k]);
    return conclude(k, moment, newton, rounding * coefficientNorms[k] * seriesNorms[k], 0, 0);
  }
}
