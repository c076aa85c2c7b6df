package rus.search.internal.run;

/** Those who work on a frontier beside the caller's thread, or instead of it. */
interface Crew {
  /** Starts work, unless that has been done. */
  void start();

  /** Tells all hands to stop, without waiting for them. */
  void dismiss();
}
