package rus.interpreter.internal.value;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A real number to some significant digits. */
public record RealValue(BigDecimal value, int digits, @Nullable Recipe recipe)
    implements InexactValue {
  public static RealValue of(BigDecimal value, int digits) {
    return new RealValue(value.round(InexactValue.working(digits)), digits, null);
  }

  /** The number without its guard digits. */
  public BigDecimal shown() {
    return value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  @Override
  public BigComplex complex() {
    return BigComplex.valueOf(value);
  }

  @Override
  public String typeName() {
    return "real";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealValue that && shown().compareTo(that.shown()) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(shown().doubleValue());
  }

  /** All the digits, trailing zeros too, with an exponent if the number is very large or small. */
  @Override
  public String toString() {
    if (value.signum() == 0) {
      return "0.0";
    }
    BigDecimal shown = shown();
    int exponent = shown.precision() - shown.scale() - 1;
    if (exponent >= -6 && exponent < digits) {
      return shown.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY).toPlainString();
    }
    BigDecimal mantissa = shown.scaleByPowerOfTen(-exponent);
    return mantissa.setScale(digits - 1, RoundingMode.UNNECESSARY).toPlainString() + "e" + exponent;
  }
}
