package expectjava;

/** A request that cannot be run as it stands. Its message is for the user, and its stack is of no interest. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
