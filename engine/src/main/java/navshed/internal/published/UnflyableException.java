package navshed.internal.published;

import java.util.Optional;

/** A leg cannot be flown. The message says why, as a clause. */
final class UnflyableException extends Exception {
    private final String unplacedFix;

    UnflyableException(String reason) {
        this(reason, "");
    }

    private UnflyableException(String reason, String unplacedFix) {
        super(reason, null, false, false);
        this.unplacedFix = unplacedFix;
    }

    static UnflyableException lackingPlaceOf(String ident) {
        return new UnflyableException(NamedPlace.UNPLACED + ident, ident);
    }

    /** The ident of the fix or navaid that has no place, if that is the reason. */
    Optional<String> unplacedFix() {
        return Optional.of(unplacedFix).filter(ident -> !ident.isEmpty());
    }
}
