package org.relayauctioneer.web.problem;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers every exception that leaves a controller. */
@RestControllerAdvice
final class ProblemHandler {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final ProblemWriter writer;

    ProblemHandler(ProblemWriter writer) {
        this.writer = writer;
    }

    @ExceptionHandler
    void answer(Exception e, HttpServletResponse response) throws IOException {
        Optional<Problem> expected = Problems.of(e);
        if (expected.isEmpty() && DisconnectedClientHelper.isClientDisconnectedException(e)) {
            return;
        }
        if (response.isCommitted() && response.getStatus() >= 400) {
            // Tomcat has already refused the request as malformed, and ProblemValve will write the reply.
            return;
        }
        if (response.isCommitted()) {
            // Throwing breaks the connection, so that the client cannot mistake half a body for a whole one.
            throw new IOException("the response failed part of the way through", e);
        }
        if (expected.isEmpty()) {
            LOG.error("Unexpected failure", e);
        }
        if (e instanceof ErrorResponse withHeaders) {
            withHeaders.getHeaders().toSingleValueMap().forEach(response::setHeader);
        }
        writer.send(
                response,
                expected.orElseGet(() -> Problem.of(ProblemCode.INTERNAL_ERROR, "the service's log has the cause")));
    }
}
