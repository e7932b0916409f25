package navshed.internal.base;

/** Something that the user gave is wrong. The message names the cause and the mend, in one or two lines. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
