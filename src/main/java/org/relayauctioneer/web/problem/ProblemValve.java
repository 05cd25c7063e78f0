package org.relayauctioneer.web.problem;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Replaces Tomcat's HTML error page, for requests so malformed that they never reach a controller. */
final class ProblemValve extends ErrorReportValve {

    private final JsonMapper json;

    ProblemValve(JsonMapper json) {
        this.json = json;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        ProblemCode code = ProblemCode.forStatus(response.getStatus());
        String detail = code == ProblemCode.INVALID_REQUEST
                ? "the request line, a header or the framing of the body is malformed or too long"
                : code.meaning();
        try {
            response.setStatus(code.status());
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer body = response.getReporter();
            if (body != null) {
                body.write(json.writeValueAsString(Problem.of(code, detail)));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            containerLog.debug("The client left before its error could be sent", e);
        }
    }
}
