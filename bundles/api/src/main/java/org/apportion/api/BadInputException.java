package org.apportion.api;

/** The user asked for something that cannot be done. The command line exits with 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String problem;
  private final String remedy;

  /** An error that belongs to no one place. */
  public BadInputException(String problem, String remedy) {
    this("", problem, remedy);
  }

  /**
   * An error at a place.
   *
   * @param place such as {@code study.yaml:7} or {@code --runs}; may be empty
   * @param problem what is wrong, with the value; starts in lower case and has no full stop
   * @param remedy one or more sentences on what to do
   */
  public BadInputException(String place, String problem, String remedy) {
    super((place.isEmpty() ? "" : place + ": ") + problem + "\n  " + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** What is wrong. */
  public String problem() {
    return problem;
  }

  /** What to do about it. */
  public String remedy() {
    return remedy;
  }

  /** The same error at this place, unless it already names one. */
  public BadInputException at(String where) {
    return place.isEmpty() ? new BadInputException(where, problem, remedy) : this;
  }

  /** The same error with one more sentence of remedy. */
  public BadInputException with(String sentence) {
    return new BadInputException(place, problem, remedy + " " + sentence);
  }
}
