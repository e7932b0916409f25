package navshed.internal.io.crs;

import java.util.List;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.w3c.dom.Node;

/** GeoTIFF keys in the Image I/O form, the only one from which GeoTools builds a coordinate system. */
final class GeoKeyMetadata extends IIOMetadata {
    private final GeoKeys.Tags tags;

    GeoKeyMetadata(GeoKeys.Tags tags) {
        super(false, "tiff", null, null, null);
        this.tags = tags;
    }

    @Override
    public Node getAsTree(String formatName) {
        IIOMetadataNode directory = new IIOMetadataNode("TIFFIFD");
        directory.appendChild(field(GeoKeys.DIRECTORY_TAG, "TIFFShort", tags.directory()));
        directory.appendChild(field(GeoKeys.DOUBLES_TAG, "TIFFDouble", tags.doubles()));
        directory.appendChild(field(GeoKeys.ASCII_TAG, "TIFFAscii", List.of(tags.ascii())));
        IIOMetadataNode root = new IIOMetadataNode(formatName);
        root.appendChild(directory);
        return root;
    }

    private static Node field(int tag, String type, List<?> values) {
        IIOMetadataNode list = new IIOMetadataNode(type + "s");
        for (Object value : values) {
            IIOMetadataNode item = new IIOMetadataNode(type);
            item.setAttribute("value", value.toString());
            list.appendChild(item);
        }
        IIOMetadataNode field = new IIOMetadataNode("TIFFField");
        field.setAttribute("number", Integer.toString(tag));
        field.appendChild(list);
        return field;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public void mergeTree(String formatName, Node root) {
        throw new IllegalStateException("Read only");
    }

    @Override
    public void reset() {
        throw new IllegalStateException("Read only");
    }
}
