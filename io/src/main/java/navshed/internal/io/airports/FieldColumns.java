package navshed.internal.io.airports;

import java.util.Optional;
import navshed.internal.airports.StatusGuess;
import navshed.internal.io.tables.Row;

/** Reads what OurAirports says of a field's type, its service and its codes. */
final class FieldColumns {
    private final int name;
    private final int country;
    private final int scheduled;
    private final int localCode;
    private final int[] otherCodes;

    FieldColumns(AirportTable table) {
        this.name = table.column("name");
        this.country = table.column("iso_country");
        this.scheduled = table.column("scheduled_service");
        this.localCode = table.column("local_code");
        this.otherCodes = new int[] {table.column("icao_code"), table.column("gps_code"), table.column("iata_code")};
    }

    StatusGuess.Unowned of(Row row, String ident, String kind) {
        StatusGuess.Type type =
                switch (kind) {
                    case "large_airport", "medium_airport" -> StatusGuess.Type.LARGER;
                    case "small_airport" -> StatusGuess.Type.SMALL;
                    case "heliport", "balloonport" -> StatusGuess.Type.HELIPORT;
                    case "seaplane_base" -> StatusGuess.Type.SEAPLANE_BASE;
                    default -> StatusGuess.Type.UNLISTED;
                };
        String service = row.text(scheduled);
        return new StatusGuess.Unowned(
                row.text(name),
                type,
                service.isEmpty() && scheduled >= 0 ? Optional.empty() : Optional.of(service.equalsIgnoreCase("yes")),
                seemsPrivate(row, ident));
    }

    /**
     * The FAA gives private fields codes such as 00CA and CA12. OurAirports gives uncoded ones idents such as US-0051.
     */
    private boolean seemsPrivate(Row row, String ident) {
        String code = row.text(localCode);
        for (int column : otherCodes) {
            code = code.isEmpty() ? row.text(column) : code;
        }
        if (code.isEmpty() && ident.indexOf('-') == 2) {
            return true;
        }
        code = code.isEmpty() ? ident : code;
        int digits = 0;
        for (int i = 0; i < code.length(); i++) {
            digits += Character.isDigit(code.charAt(i)) ? 1 : 0;
        }
        // K before a public field's three characters, as in KO22, only looks like such a code.
        return row.text(country).equalsIgnoreCase("US")
                && code.length() == 4
                && digits == 2
                && (code.charAt(0) != 'K' || row.text(localCode).length() == 4);
    }
}
