package rus.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;

/** Random constraints of every kind, most of them true of a given polynomial. */
final class RandomConstraints {
  private static final List<Polynomial> FACTORS =
      List.of(
          Polynomial.of(-1, 1),
          Polynomial.of(1, 1),
          Polynomial.of(-2, 1),
          Polynomial.of(1, 0, 1),
          Polynomial.of(2, 1, 1),
          Polynomial.of(-2, 0, 1),
          Polynomial.of(2, -1, 2),
          Polynomial.of(1, 2, 1),
          Polynomial.X.subtract(Polynomial.constant(Rational.of(2).sqrt())));

  private RandomConstraints() {}

  static List<Constraint> leadAtMost(Family family, int bound) {
    Rational most =
        Rational.of(
            BigInteger.valueOf(bound),
            family instanceof Family.Circle circle ? circle.denominator() : BigInteger.ONE);
    LinearForm lead = LinearForm.coefficient(family.degree());
    return List.of(
        new Constraint.Linear(LinearForm.of(most).subtract(lead), Relation.NONNEGATIVE),
        new Constraint.Linear(LinearForm.of(most).add(lead), Relation.NONNEGATIVE));
  }

  static List<Constraint> around(Polynomial member, Random random) {
    List<Constraint> constraints = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      constraints.add(
          switch (random.nextInt(12)) {
            case 0 -> new Constraint.Squarefree();
            case 1 -> new Constraint.NoCyclotomicFactor();
            case 2 -> new Constraint.KnownFactor(FACTORS.get(random.nextInt(FACTORS.size())));
            case 3 -> filter(member.degree(), random.nextInt(member.degree() + 1));
            default -> linear(member, random);
          });
    }
    return constraints;
  }

  private static Constraint filter(int degree, int k) {
    return new Constraint.Filter(
        k + 1,
        polynomial ->
            polynomial.coefficient(degree - k).pow(2).floor().mod(BigInteger.valueOf(5)).intValue()
                != 1);
  }

  private static Constraint linear(Polynomial member, Random random) {
    LinearForm form = LinearForm.of(Rational.ZERO);
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      int degree = member.degree();
      LinearForm term =
          random.nextInt(4) == 0
              ? LinearForm.powerSum(1 + random.nextInt(degree + 1))
              : LinearForm.coefficient(random.nextInt(degree + 1));
      Scalar weight = Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(2));
      form =
          form.add(
              term.multiply(
                  random.nextInt(12) == 0 ? weight.multiply(Rational.of(2).sqrt()) : weight));
    }
    form =
        form.subtract(form.evaluate(member)).subtract(Rational.of(random.nextInt(6) == 0 ? 1 : 0));
    List<Relation> relations = List.of(Relation.values());
    Relation relation = relations.get(random.nextInt(relations.size()));
    boolean congruence = relation == Relation.INTEGER || relation == Relation.NOT_INTEGER;
    return new Constraint.Linear(
        congruence ? form.multiply(Rational.of(1, 2 + random.nextInt(7))) : form, relation);
  }
}
