package navshed.internal.echo;

import java.util.List;
import java.util.Locale;
import navshed.internal.base.BadInputException;
import navshed.internal.units.Typed;

/** The kinds of beacon that send a bearing. */
public enum BeaconType {
    CVOR("conventional VOR"),
    DVOR("Doppler VOR"),
    TACAN("TACAN");

    private final String title;

    BeaconType(String title) {
        this.title = title;
    }

    /** Reads cvor, dvor or tacan, in any case. */
    public static BeaconType parse(String text) {
        String word = Typed.normalise(text);
        if (word.matches("dme|ndb|ndb.?dme")) {
            throw new BadInputException("'" + text
                    + "' sends no bearing signal, so it has no bearing error to compute. Use "
                    + "cvor, dvor or tacan, for a beacon that does.");
        }
        if (word.matches("vor|vor.?dme|vortac")) {
            throw new BadInputException("'" + text
                    + "' does not say which signal is meant. Use cvor for a conventional VOR, "
                    + "dvor for a Doppler VOR, or tacan.");
        }
        return Typed.oneOf(text, BeaconType.class);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As it stands in a sentence. */
    public String title() {
        return title;
    }

    public boolean isVor() {
        return this != TACAN;
    }

    public List<Receiver> receivers() {
        return switch (this) {
            case CVOR -> List.of(Receiver.CONVENTIONAL);
            case DVOR -> List.of(Receiver.LIMITER, Receiver.NO_LIMITER);
            case TACAN -> List.of(Receiver.TACAN);
        };
    }

    public double lowestMhz() {
        return isVor() ? 108 : 960;
    }

    public double highestMhz() {
        return isVor() ? 118 : 1215;
    }
}
