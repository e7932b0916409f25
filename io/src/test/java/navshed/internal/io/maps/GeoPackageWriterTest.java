package navshed.internal.io.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.files.FolderTestBase;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;

/** Made-up features, read back by ogrinfo. */
class GeoPackageWriterTest extends FolderTestBase {
    private static byte[] written() throws IOException {
        Fields about = new Fields()
                .text("name", "<A> 'x'")
                .number("area_ha", 1.5, 2)
                .flag("accepted", true)
                .text("note", null);
        List<Feature> features = List.of(
                Feature.point(new Xy(1, 2), about, Pen.BLUE),
                Feature.line(List.of(new Xy(1, 2), new Xy(3, 4)), about, Pen.dashes(Pen.BLUE)),
                new Feature(Region.box("1,179,2,-179").shape(), about, Pen.wash(Pen.BLUE)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoPackageWriter.write(
                about,
                features.stream()
                        .map(one -> new StyledLayer(
                                "d" + one.shape().getDimension(),
                                List.of(new StyledLayer.Entry("A & B", true, one)),
                                one.shape().getDimension() == 2 ? "" : "name"))
                        .toList(),
                out);
        return out.toByteArray();
    }

    @Test
    void gdalReadsItsShapesFieldsAndStylesAndItsBytesRepeat() throws IOException {
        assumeGdal();
        write("t.gpkg", written());
        assertThat(tool("ogrinfo -al t.gpkg"))
                .contains(
                        "POINT (1 2)",
                        "MULTILINESTRING ((1 2,3 4))",
                        "-180 1",
                        "name (String) = <A> 'x'",
                        "area_ha (Real) = 1.5",
                        "accepted (Integer(Boolean)) = 1",
                        "note (String) = (null)",
                        "f_table_name (String) = d2",
                        "value=\"A &amp; B\"",
                        "0,114,178,77");
        assertThat(written()).isEqualTo(bytes("t.gpkg"));
    }
}
