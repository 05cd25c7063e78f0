package org.relayauctioneer.web.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** For routes that answer in JSON unless CSV is asked for. */
public final class CsvReply {

    public static final String TYPE = "text/csv";

    private static final MediaType CSV = MediaType.valueOf(TYPE);

    private CsvReply() {}

    public static boolean isWanted(HttpServletRequest request) {
        return MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT)).stream()
                .filter(type -> type.includes(CSV) || type.includes(MediaType.APPLICATION_JSON))
                .max(Comparator.comparingDouble(MediaType::getQualityValue).thenComparing(MediaType::isConcrete))
                .filter(best -> !best.includes(MediaType.APPLICATION_JSON))
                .isPresent();
    }

    /** Starts the reply. Flush the writer at the end; closing it on a failure would make half a file look whole. */
    public static Writer start(HttpServletResponse response, String fileName) throws IOException {
        response.setContentType(TYPE + ";charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        return new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
    }
}
