package navshed.internal.published;

/** A leg cannot be flown. The message says why, as a clause. */
final class UnflyableException extends Exception {
    UnflyableException(String reason) {
        super(reason, null, false, false);
    }
}
