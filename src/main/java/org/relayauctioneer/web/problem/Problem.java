package org.relayauctioneer.web.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Violations;
import org.relayauctioneer.web.json.AtMost;
import org.springframework.http.HttpStatus;

/** The body of every error. */
@Schema(description = "An error, as RFC 9457 problem details.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        @Schema(description = "Always `about:blank`; tell problems apart by `code`.")
        String type,

        @Schema(description = "The HTTP status in words.") String title,
        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "A stable name for the kind of problem.", example = "invalid-request")
        String code,

        @Schema(description = "What went wrong, for people.")
        String detail,

        @Schema(description = "With status 400: each fault found.") @AtMost(Violations.MOST) @Nullable
        List<FieldError> errors) {

    @Schema(description = "One fault in a request.")
    public record FieldError(
            @Schema(description = "Where it is.", example = "csi.links[3].relay")
            String field,

            @Schema(description = "What is wrong there.", example = "is 'r9', which is not in csi.relays")
            String message) {}

    public static Problem of(ProblemCode code, String detail) {
        return of(code, detail, code.status() == 400 ? List.of(new FieldError("request", detail)) : null);
    }

    static Problem of(InvalidInputException invalid) {
        List<FieldError> errors = invalid.violations().stream()
                .map(violation -> new FieldError(violation.field(), violation.message()))
                .toList();
        return of(ProblemCode.INVALID_REQUEST, String.valueOf(invalid.getMessage()), errors);
    }

    private static Problem of(ProblemCode code, String detail, @Nullable List<FieldError> errors) {
        String title = HttpStatus.valueOf(code.status()).getReasonPhrase();
        return new Problem("about:blank", title, code.status(), code.code(), detail, errors);
    }
}
