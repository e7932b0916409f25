package navshed.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A made-up chart, airway and approach over the site of {@link Training}, on {@link TrainingFacilities}' navaids. */
final class TrainingAltitudes {
    private static final String CIFP = """
            SUSAP XMUPK1A        0          N45090000E009040000E002000900
            SUSAP XMUPK1CINTER K10          N44540000E009040000
            SUSAP XMUPK1CFINAL K10          N45040000E009040000
            SUSAP XMUPK1FR36   AX0    010X0   K1D 0V       IF
            SUSAP XMUPK1FR36   AX0    020INTERK1PC0EY      TF                                 + 09000
            SUSAP XMUPK1FR36   AX0    030INTERK1PC0EE AR   HF                     35800040    + 09000
            SUSAP XMUPK1FR36   R      010INTERK1PC0E  I    IF                                 + 09000
            SUSAP XMUPK1FR36   R      020FINALK1PC0E  F 010TF                                 + 08000
            SUSAP XMUPK1FR36   R      030RW36 K1PG0GE M 031TF
            SUSAP XMUPK1GRW36    0050003580 N45090000E009040000               00900
            SUSAP XMUPK1SRW36 K1PG                0   18018009025
            """;

    private TrainingAltitudes() {}

    static void write(Path folder) throws IOException {
        Files.writeString(folder.resolve("cifp.txt"), CIFP);
        Files.writeString(folder.resolve("chart.xml"), """
            <?xml version="1.0" encoding="UTF-8"?>
            <a:AIXMBasicMessage xmlns:a="made-up"><a:description>X_MVA_FUS3</a:description><a:Airspace>
            <a:minimumLimit uom="FT">2000</a:minimumLimit>
            <a:PolygonPatch><a:posList>9 45 9.2 45 9.2 45.2 9 45.2 9 45</a:posList></a:PolygonPatch>
            </a:Airspace></a:AIXMBasicMessage>
            """);
        Files.writeString(folder.resolve("nasr/FIX_BASE.csv"), "FIX_ID,LAT_DECIMAL,LONG_DECIMAL\nMIDDL,45.5,9.06\n");
        Files.writeString(folder.resolve("nasr/AWY_SEG_ALT.csv"), """
            AWY_ID,POINT_SEQ,FROM_POINT,FROM_PT_TYPE,TO_POINT,MIN_OBSTN_CLNC_ALT,MIN_ENROUTE_ALT,\
            MIN_ENROUTE_ALT_OPPOSITE,GPS_MIN_ENROUTE_ALT,GPS_MIN_ENROUTE_ALT_OPPOSITE
            V1,10,X0,VORTAC,MIDDL,8000,9000,,,
            V1,20,MIDDL,REP-PT,X1,8000,9000,,,
            """);
    }
}
