package rus.interpreter.internal.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import rus.interpreter.internal.Scripts;

/** The marks of each picture stand where the mathematics puts them. */
class PicturesTest {
  @TempDir Path folder;

  private String text(String code) {
    Scripts.Outcome outcome = Scripts.evaluate(folder, code);
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }

  private Document svg(String code) throws Exception {
    assertThat(text(code)).isEmpty();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("a.svg").toFile());
  }

  private static List<Double> numbers(Document svg, String tag, String attribute) {
    NodeList elements = svg.getElementsByTagName(tag);
    return IntStream.range(0, elements.getLength())
        .mapToObj(i -> Double.valueOf(((Element) elements.item(i)).getAttribute(attribute)))
        .toList();
  }

  @Test
  void rootsLieOnTheDrawnCircle() throws Exception {
    Document svg = svg("plot((x^2 + x + 3)*(x^4 + 9), \"a.svg\")");
    String[] circle =
        ((Element) svg.getElementsByTagName("polyline").item(0))
            .getAttribute("points")
            .split("[ ,]", -1);
    double right = Double.parseDouble(circle[0]);
    double centreY = Double.parseDouble(circle[1]);
    double centreX = (right + Double.parseDouble(circle[180])) / 2;
    List<Double> xs = numbers(svg, "circle", "cx");
    List<Double> ys = numbers(svg, "circle", "cy");
    assertThat(xs).hasSize(6);
    for (int i = 0; i < xs.size(); i++) {
      assertThat(Math.hypot(xs.get(i) - centreX, ys.get(i) - centreY) - (right - centreX))
          .isBetween(-0.3, 0.3);
    }
    assertThat(svg.getDocumentElement().getTextContent()).contains("Re z", "Im z", "|z| = √3");
  }

  @Test
  void theTerminalShowsMultiplicitiesAndRootsOffTheCircle() {
    List<String> lines = text("plot((x - 1)^3*(x^2 - 4x + 1))").lines().toList();
    assertThat(lines)
        .filteredOn(line -> line.contains("0 ┤"))
        .singleElement()
        .asString()
        .matches(".*\\+?○.*3●.*○");
    assertThat(lines).contains("5 points; the circle is |z| = 1", "○ off the circle (2)");
    assertThat(text("plot(reverse(x^2 + x + 4))")).contains("|z| = 1/2");
    assertThat(text("plot(search P in weil(2, 2) with (limit = 2))")).startsWith("(incomplete)");
  }

  @Test
  void theNewtonPolygonHasItsVerticesAndSlopes() throws Exception {
    String polynomial = "x^4 + x^3 + 4x^2 + 2x + 4";
    assertThat(text("plot_newton(" + polynomial + ", 2)"))
        .contains("slopes: 0 (×1), 1/2 (×2), 1 (×1)")
        .containsPattern("2 ┤ +○ +●\n");
    List<Double> ys = numbers(svg("plot_newton(" + polynomial + ", 2, \"a.svg\")"), "circle", "cy");
    assertThat(ys.stream().map(y -> Math.round(2 * (ys.get(0) - y) / (ys.get(0) - ys.get(4)))))
        .containsExactly(0L, 0L, 2L, 1L, 2L);
  }

  @Test
  void aHistogramCountsEachValueOnce() {
    assertThat(bars("histogram([3, 1, 3, 4])")).containsExactly("1 1", "2 0", "3 2", "4 1");
    assertThat(bars("histogram(-3..45)"))
        .hasSize(25)
        .startsWith("-4..-3 1", "-2..-1 2")
        .endsWith("44..45 2");
    assertThat(bars("histogram([k/10 for k in 0..15])"))
        .startsWith("[0, 0.2) 2", "[0.2, 0.4) 2", "[0.4, 0.6) 2", "[0.6, 0.8) 2");
    assertThat(bars("histogram([1/2, 0, 1/2])")).containsExactly("0 1", "1/2 2");
    assertThat(bars("histogram([10^30, 10^30 + 1])")).hasSize(2);
    assertThat(bars("histogram([str(k) for k in 1..100])")).hasSize(40).endsWith("(61 others) 61");
    assertThat(bars("histogram([])")).isEmpty();
  }

  private List<String> bars(String code) {
    return text(code).lines().skip(1).map(line -> line.replaceAll(" │\\S*", "").strip()).toList();
  }

  @Test
  void barsAreInProportionAndLabelsAreEscaped() throws Exception {
    Document svg = svg("histogram({\"a<b\": 1, \"c&d\\u0001\": 3}, \"a.svg\")");
    List<Double> heights = numbers(svg, "rect", "height");
    assertThat(heights.get(3) / heights.get(2)).isBetween(2.99, 3.01);
    assertThat(svg.getDocumentElement().getTextContent()).contains("a<b", "c&d", "count");
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    assertThat(Scripts.evaluate(folder, "plot(x, \"a.png\")").err()).contains("ends in .svg");
    assertThat(Scripts.evaluate(folder, "plot([\"a\"])").err())
        .contains("only polynomials and numbers");
    assertThat(Scripts.evaluate(folder, "plot(x - 10^400)").err()).contains("rescale");
    assertThat(Scripts.evaluate(folder, "plot_newton(x + 6, 6)").err()).contains("prime");
  }
}
