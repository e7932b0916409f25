package navshed.internal.server.http;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.Json;
import org.eclipse.jetty.http.HttpStatus;

/** What a route answers with. The content is read while the call is still open. */
public record Reply(int status, String mediaType, long length, Output.Content content, Map<String, String> headers) {
    public static Reply of(String mediaType, byte[] bytes) {
        return new Reply(HttpStatus.OK_200, mediaType, bytes.length, out -> out.write(bytes), Map.of());
    }

    public static Reply json(Fields fields) {
        return of(Format.JSON.mediaType(), (Json.line(fields) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a job's answer to a scratch file first, so that its warnings and any failure are known in time. */
    public static Reply of(Answer answer, Format format, OutputSettings settings, Call call) throws IOException {
        PendingFile file = call.scratchFile();
        answer.writeTo(Output.toFile(format, settings, file).watchedBy(call::checkWanted));
        return new Reply(
                HttpStatus.OK_200,
                format.mediaType(),
                file.channel().size(),
                out -> Channels.newInputStream(file.channel().position(0)).transferTo(out),
                Map.of());
    }

    public Reply with(String header, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(header, value);
        return new Reply(status, mediaType, length, content, all);
    }

    Reply withStatus(int other) {
        return new Reply(other, mediaType, length, content, headers);
    }
}
