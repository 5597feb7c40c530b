package expectjava;

/** A request that cannot be run as it stands. The user sees its message, but not its stack. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
