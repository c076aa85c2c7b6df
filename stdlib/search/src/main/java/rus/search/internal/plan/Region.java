package rus.search.internal.plan;

/** Where the roots of the members lie. An interval is searched as the circle above it. */
public enum Region {
  CIRCLE,
  INTERVAL,
  DISK
}
