package rus.interpreter.internal.pictures;

/** Something to look at, in a terminal or as an SVG file. */
public interface Picture {
  /** Lines of text, each with its line end. */
  String text();

  /** A whole SVG document. */
  String svg();
}
